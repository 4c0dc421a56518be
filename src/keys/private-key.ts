import { createCipheriv, createPrivateKey, type KeyObject, pbkdf2, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { der, oid, sequence, TAG, unsigned } from "../format/der.ts";
import { InputError } from "../format/errors.ts";
import { type Passphrase, withPassphrase } from "./passphrase.ts";
import { readPemFile, toPem } from "./pem.ts";

const ROUNDS = 600_000;

/**
 * Encrypted PKCS#8 (RFC 5958) under PBES2 (RFC 8018) with PBKDF2-HMAC-SHA256 and AES-256-CBC.
 * Node writes the same structure itself, but with only 2,048 rounds.
 */
export async function encryptKey(key: KeyObject, passphrase: string): Promise<string> {
  const [salt, iv] = [randomBytes(16), randomBytes(16)];
  const cipher = createCipheriv("aes-256-cbc", await promisify(pbkdf2)(passphrase, salt, ROUNDS, 32, "sha256"), iv);
  const encrypted = Buffer.concat([cipher.update(key.export({ format: "der", type: "pkcs8" })), cipher.final()]);
  const hmacWithSha256 = sequence(oid("1.2.840.113549.2.9"), der(TAG.null));
  const derivation = sequence(
    oid("1.2.840.113549.1.5.12"),
    sequence(der(TAG.octetString, salt), unsigned(ROUNDS), hmacWithSha256),
  );
  const encryption = sequence(oid("2.16.840.1.101.3.4.1.42"), der(TAG.octetString, iv));
  const pbes2 = sequence(oid("1.2.840.113549.1.5.13"), sequence(derivation, encryption));
  return toPem("ENCRYPTED PRIVATE KEY", sequence(pbes2, der(TAG.octetString, encrypted)));
}

function tryKey(key: string, passphrase?: string): KeyObject | undefined {
  try {
    return createPrivateKey({ key, passphrase });
  } catch {
    return undefined;
  }
}

/** Opens a private key in PEM. The passphrase is asked for only if the key is encrypted. */
export async function readPrivateKey(file: string, passphrase: Passphrase): Promise<KeyObject> {
  const pem = (await readPemFile(file)).blocks.find(({ label }) => label.endsWith("PRIVATE KEY"))?.text;
  if (pem && /^(-----BEGIN |Proc-Type: 4,)ENCRYPTED/m.test(pem))
    return withPassphrase(passphrase, file, (text) => tryKey(pem, text));
  const key = pem && tryKey(pem);
  if (!key) throw new InputError("key", `${file} holds no private key in PEM form, or it is damaged.`);
  return key;
}
