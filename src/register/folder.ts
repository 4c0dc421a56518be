import { join } from "node:path";
import { exists, readBounded } from "../files/read.ts";
import type { CheckedCharter } from "../format/authority.ts";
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

/** The charters in the folder's trust file. */
export async function charterLineIn(dir: string): Promise<readonly CheckedCharter[]> {
  const trust = await ownTrust(dir);
  return trust?.kind === "register" ? trust.line : [];
}

export async function refuseToOverwrite(paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    if (await exists(path))
      throw new InputError(
        "exists",
        `${path} exists already, and is never overwritten. Use another folder, or move it away.`,
      );
  }
}
