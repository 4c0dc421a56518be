import { join } from "node:path";
import { exists, readBounded } from "../files/read.ts";
import { InputError } from "../format/errors.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import { MAX_TRUST_BYTES, readTrust, type Trust } from "../verify/trust.ts";

export function databasePath(dir: string): string {
  return join(dir, "register.db");
}

export function trustPath(dir: string): string {
  return join(dir, "keys", "trust.json");
}

/** Reads what a file says to trust. Throws an InputError that names the file. */
export async function readTrustAt(path: string): Promise<Trust> {
  const bytes = await readBounded(path, MAX_TRUST_BYTES);
  return readTrust(nodeCrypto, bytes).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.code, `${path}: ${error.message}`) : error;
  });
}

/** The trust file in a register's own folder, if it has one. */
export async function ownTrust(dir: string): Promise<Trust | undefined> {
  return (await exists(trustPath(dir))) ? readTrustAt(trustPath(dir)) : undefined;
}
