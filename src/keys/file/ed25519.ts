// The keys that sign checkpoints and cosignatures.

import { createPublicKey, generateKeyPairSync, type KeyObject, sign } from "node:crypto";
import { join } from "node:path";
import { fromBase64, toBase64, toHex } from "../../core/format/bytes.ts";
import { InputError } from "../../core/format/errors.ts";
import { exists } from "../../platform/files/read.ts";
import type { Passphrase } from "./passphrase.ts";
import { encryptKey, readPrivateKey } from "./private-key.ts";

/** A key that signs notes, ready for use. */
export interface NoteSigner {
  publicKey: Uint8Array;
  sign(bytes: Uint8Array): Uint8Array;
  /** Its file's content under a passphrase. */
  encrypted(passphrase: string): Promise<string>;
}

export function rawPublicKey(secret: KeyObject): Uint8Array {
  return createPublicKey(secret).export({ format: "der", type: "spki" }).subarray(-32);
}

function noteSignerOf(secret: KeyObject): NoteSigner {
  return {
    publicKey: rawPublicKey(secret),
    sign: (bytes) => sign(null, bytes, secret),
    encrypted: (passphrase) => encryptKey(secret, passphrase),
  };
}

export function newNoteSigner(): NoteSigner {
  return noteSignerOf(generateKeyPairSync("ed25519").privateKey);
}

export async function unlockNoteSigner(file: string, passphrase: Passphrase): Promise<NoteSigner> {
  const secret = await readPrivateKey(file, passphrase);
  if (secret.asymmetricKeyType !== "ed25519") throw new InputError("key", `${file} is not an Ed25519 key.`, { file });
  return noteSignerOf(secret);
}

/** The first checkpoint key has a plain name, and each later one has the start of its public key in its name. */
export function checkpointKeyPath(dir: string, publicKey?: string): string {
  return join(dir, "keys", `checkpoint${publicKey ? `-${toHex(fromBase64(publicKey)).slice(0, 8)}` : ""}.ed25519.pem`);
}

/** The file that may hold the checkpoint key which a charter names, if the folder has one. */
export async function checkpointKeyFile(dir: string, publicKey: string): Promise<string | undefined> {
  for (const path of [checkpointKeyPath(dir, publicKey), checkpointKeyPath(dir)]) if (await exists(path)) return path;
  return undefined;
}

export async function unlockCheckpointKey(dir: string, publicKey: string, passphrase: Passphrase): Promise<NoteSigner> {
  const file = await checkpointKeyFile(dir, publicKey);
  const withOwner = (error: unknown): never => {
    if (!(error instanceof InputError && error.code === "passphrase" && error.message.includes(" is wrong.")))
      throw error;
    const message = `The passphrase for ${file} is wrong. That key has the one of the official who made it.`;
    throw new InputError("passphrase", message, { remedy: "replace-checkpoint-key" });
  };
  const signer = file && (await unlockNoteSigner(file, passphrase).catch(withOwner));
  if (signer && toBase64(signer.publicKey) === publicKey) return signer;
  throw new InputError("key", `${join(dir, "keys")} lacks the charter's checkpoint key.`, {
    remedy: "replace-checkpoint-key",
  });
}
