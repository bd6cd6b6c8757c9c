import { users } from "../../server/services";

export const dynamic = "force-dynamic";

export default async function Page() {
  return (
    <ul>
      {(await users.all()).map(({ name, born, address }) => (
        <li key={name}>{`${name}, ${born.toISOString()}, ${address.city}`}</li>
      ))}
    </ul>
  );
}
