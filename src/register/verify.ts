import { nodeCrypto } from "../keys/node-crypto.ts";
import type { Verification } from "../verify/verdict.ts";
import { type VerifyOptions, verifyWith } from "../verify/verifier.ts";

/**
 * Checks an extract offline and returns its verdict. A bad PDF is a verdict, never an exception.
 * Throws an InputError when `trust` cannot be read or the extract is in a newer format.
 */
export function verify(pdf: Uint8Array, options: VerifyOptions = {}): Promise<Verification> {
  return verifyWith(nodeCrypto, pdf, options);
}
