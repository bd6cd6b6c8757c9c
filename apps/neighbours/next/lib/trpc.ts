import { createTRPCClient, httpBatchLink } from "@trpc/client";
import superjson from "superjson";
import type { Router } from "../server/router";

export const trpc = createTRPCClient<Router>({ links: [httpBatchLink({ url: "/api/trpc", transformer: superjson })] });
