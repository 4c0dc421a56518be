import type { Crypto } from "../format/crypto.ts";
import { type Digest, digestOf } from "../format/entry.ts";
import { readTrust } from "./trust.ts";
import type { Evidence } from "./verdict.ts";

export interface VerifyOptions {
  /**
   * The content of the office's trust file, public key or certificate, or its fingerprint.
   * Without it, the best verdict is `unconfirmed`.
   */
  trust?: string | Uint8Array;
  /** An annex that came beside the PDF: its bytes, or its digest if it is too large to hold. */
  annex?: Uint8Array | Digest;
}

export async function evidenceOf(crypto: Crypto, { trust, annex }: VerifyOptions): Promise<Evidence> {
  return {
    trust: trust === undefined ? undefined : await readTrust(crypto, trust),
    annex: annex && ("sha256" in annex ? annex : await digestOf(crypto, annex)),
  };
}
