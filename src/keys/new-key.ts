import type { KeyObject } from "node:crypto";
import { InputError } from "../format/errors.ts";
import { chainFor, checkExpiry, readCertificates } from "./certificates.ts";
import type { Passphrase } from "./passphrase.ts";
import { readPrivateKey } from "./private-key.ts";
import { selfSignedCertificate } from "./self-signed.ts";
import { generateKey, type Signer, signerOf } from "./signer.ts";

export interface KeySource {
  /** The file of an RSA key that the office has already. By default a new one is made. */
  key?: string;
  /** The file of that key's certificate and its chain. By default it signs its own. */
  certificate?: string;
  /** Protects the key in the register's folder, and opens `key` if that is encrypted. */
  passphrase: Passphrase;
}

export interface OfficialKey {
  secret: KeyObject;
  signer: Signer;
  chain: Uint8Array[];
  notices: string[];
}

/** An official's key and certificates, made or taken over. Nothing is written. */
export async function obtainKey(
  { key, certificate, passphrase }: KeySource,
  official: string,
  office: string,
  now: Date,
): Promise<OfficialKey> {
  if (certificate && !key)
    throw new InputError("usage", "A certificate goes with the key that it was made for. Give that with --key.");
  const certificates = certificate ? await readCertificates(certificate) : [];
  const secret = key ? await readPrivateKey(key, passphrase) : await generateKey();
  const signer = await signerOf(secret, key ?? "The new key");
  const chain = certificate
    ? chainFor(signer.key, certificates, certificate)
    : [await selfSignedCertificate(signer, official, office, now)];
  return { secret, signer, chain, notices: checkExpiry(official, chain, now) };
}
