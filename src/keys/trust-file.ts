import { readBounded } from "../files/read.ts";
import { InputError } from "../format/errors.ts";
import { MAX_TRUST_BYTES, readTrust, type Trust } from "../verify/trust.ts";
import { nodeCrypto } from "./node-crypto.ts";

/** Reads what a file says to trust. Throws an InputError that names the file. */
export async function readTrustAt(path: string): Promise<Trust> {
  const bytes = await readBounded(path, MAX_TRUST_BYTES);
  return readTrust(nodeCrypto, bytes).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.code, `${path}: ${error.message}`) : error;
  });
}
