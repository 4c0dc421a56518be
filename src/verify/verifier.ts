import type { Crypto } from "../format/crypto.ts";
import { type Digest, digestOf } from "../format/entry.ts";
import { readTrust } from "./trust.ts";
import { type Verification, verifyExtract } from "./verdict.ts";

export interface VerifyOptions {
  /**
   * The content of the office's trust file, public key or certificate, or its fingerprint.
   * Without it, the best verdict is `unconfirmed`.
   */
  trust?: string | Uint8Array;
  /** An annex that came beside the PDF: its bytes, or its digest if it is too large to hold. */
  annex?: Uint8Array | Digest;
}

/** The public `verify`, on whichever cryptography the platform has. */
export async function verifyWith(crypto: Crypto, pdf: Uint8Array, options: VerifyOptions): Promise<Verification> {
  const { trust, annex } = options;
  return verifyExtract(crypto, pdf, {
    trust: trust === undefined ? undefined : await readTrust(crypto, trust),
    annex: annex && ("sha256" in annex ? annex : await digestOf(crypto, annex)),
  });
}
