import { createHash } from "node:crypto";

/** Bytes that do not compress, and are the same in every run. */
export const noise = (size: number) => createHash("shake256", { outputLength: size }).update("noise").digest();
