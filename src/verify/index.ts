// The `decree-register/verify` entry. It imports nothing from Node, so it runs in a browser.

import type { Verification } from "./verdict.ts";
import { type VerifyOptions, verifyWith } from "./verifier.ts";
import { webCrypto } from "./web-crypto.ts";

export type { Charter } from "../format/charter.ts";
export type { Digest, Entry } from "../format/entry.ts";
export { InputError } from "../format/errors.ts";
export type { Verdict, Verification } from "./verdict.ts";
export type { VerifyOptions } from "./verifier.ts";

/**
 * Checks an extract offline and returns its verdict. A bad PDF is a verdict, never an exception.
 * Throws an InputError when `trust` cannot be read or the extract is in a newer format.
 */
export function verify(pdf: Uint8Array, options: VerifyOptions = {}): Promise<Verification> {
  return verifyWith(webCrypto, pdf, options);
}
