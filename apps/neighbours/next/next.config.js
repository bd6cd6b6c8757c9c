// `npm run typecheck` checks the types, with one copy of tRPC's.
export default { typescript: { ignoreBuildErrors: true } };
