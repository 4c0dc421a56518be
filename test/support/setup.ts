import fc from "fast-check";
import { afterAll } from "vitest";
import { removeScratch } from "./scratch.ts";

fc.configureGlobal({ seed: Number(process.env.DECREE_SEED ?? 20260314) });
afterAll(removeScratch);
