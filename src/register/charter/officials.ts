import { join } from "node:path";
import type { Official } from "../../core/format/charter.ts";
import { InputError } from "../../core/format/errors.ts";
import { foldedName, type HeldKey, keysIn, slugOf } from "../../keys/file/folder.ts";
import { unlockKeyFile } from "../../keys/file/signer.ts";
import { passphraseOf, type Secrets } from "../../keys/secrets.ts";
import type { Signer } from "../../keys/signer.ts";
import { withTokenSigner } from "../../keys/token/signer.ts";
import { readTokenFile } from "../../keys/token/stored.ts";

/** An official whose private key is in the folder, or on a token that the folder names. */
export interface KeyHolder extends HeldKey {
  official: Official;
}

export async function holdersAmong(dir: string, officials: readonly Official[]): Promise<KeyHolder[]> {
  const keys = await keysIn(dir);
  return officials.flatMap((official) => {
    const key =
      keys.find(({ id }) => id === official.key.id) ??
      keys.find(({ id, slug }) => !id && slug.normalize() === slugOf(official.name));
    return key ? [{ ...key, official }] : [];
  });
}

export function namesOf(officials: readonly { name: string }[]): string {
  return officials.map(({ name }) => `"${name}"`).join(", ");
}

/**
 * The official that `as` names, by name, key id or key file, or else the `usual` key's holder, or else the only one
 * whose key is in the folder.
 */
export async function chooseHolder(
  dir: string,
  officials: readonly Official[],
  as: string | undefined,
  usual?: string,
): Promise<KeyHolder> {
  const holders = await holdersAmong(dir, officials);
  const isNamed = (name: string): boolean => as === undefined || foldedName(name) === foldedName(as);
  const exact = holders.filter(({ official }) =>
    as === undefined ? official.key.id === usual : [official.name, official.key.id].includes(as),
  );
  const named =
    exact.length > 0 ? exact : holders.filter(({ official, slug }) => isNamed(official.name) || isNamed(slug));
  const [only, another] = named;
  if (only && !another) return only;
  if (only)
    throw new InputError("usage", `Several officials could act: ${namesOf(named.map(({ official }) => official))}.`, {
      remedy: "give-official",
    });
  const absent = officials.filter(({ name }) => isNamed(name));
  // Whoever has handed over must not be sent for another official's private key.
  if (as === undefined && (await keysIn(dir)).length > 0)
    throw new InputError(
      "key",
      `No key in ${join(dir, "keys")} holds office. The officials are ${namesOf(officials)}.`,
      {
        remedy: "list-keys",
      },
    );
  if (absent.length > 0)
    throw new InputError("key", `${join(dir, "keys")} has no private key of ${namesOf(absent)}. Put its files there.`);
  throw new InputError("key", `"${as}" does not hold office. The officials are ${namesOf(officials)}.`);
}

/** An official's key for the length of one act. A token is logged out when `act` ends. */
export type Unlocked = <T>(act: (signer: Signer) => Promise<T>) => Promise<T>;

/** A key file is opened at once, and a token only for an act. */
export async function unlock({ official, file, isOnToken }: KeyHolder, secrets: Secrets): Promise<Unlocked> {
  if (isOnToken) {
    const address = await readTokenFile(file);
    return (act) => withTokenSigner(address, official.key.id, secrets.pin, act);
  }
  const signer = await unlockKeyFile(file, passphraseOf(secrets));
  if (signer.key.id !== official.key.id)
    throw new InputError("key", `${file} is not the key that the charter has for ${official.name}.`);
  return (act) => act(signer);
}
