import { InputError } from "../core/format/errors.ts";
import { readFingerprint, type Trust } from "../core/verify/trust.ts";
import { MAX_TSA_TRUST_BYTES } from "../core/verify/tsa-trust.ts";
import { readTrustAt } from "../keys/trust-file.ts";
import { exists, readBounded } from "../platform/files/read.ts";
import { ownTrust } from "../register/chain/folder.ts";
import { databaseOf, folderOf, namesRegister, type Place } from "../register/chain/place.ts";
import { isPostgresUrl } from "../store/address.ts";
import type { Arguments } from "./arguments.ts";

/** What `--trust` names. A fingerprint is never looked up as a file, or a file of that name could stand in for it. */
export async function trustFrom(args: Arguments): Promise<Trust | undefined> {
  const given = args.text("trust");
  if (given === undefined) return undefined;
  const fingerprint = readFingerprint(given);
  if (fingerprint) return { kind: "register", fingerprint, line: [] };
  if (/^([0-9a-z]{4}-){2}[0-9a-z]{4}$/i.test(given) && !(await exists(given))) {
    const advice = "Get the office's trust file, key or fingerprint of 64 hex digits from the office itself.";
    throw new InputError(
      "trust",
      `"${given}" is a verification code, which finds an ordinance and proves nothing. ${advice}`,
    );
  }
  if (/^[0-9a-f\s:]{8,}$/i.test(given) && !(await exists(given))) {
    throw new InputError("trust", `"${given}" is not a whole fingerprint, which has 64 hex digits.`);
  }
  return readTrustAt(given);
}

/** The folder's trust file, if the folder is a register's. One that merely arrived beside a PDF is not the office's own. */
export async function trustOfOffice(place: Place): Promise<Trust | undefined> {
  const own = (await namesRegister(place)) ? await ownTrust(folderOf(place)) : undefined;
  if (!isPostgresUrl(databaseOf(place))) return own;
  // The server says nothing of the folder, unless it holds the very register that the file describes.
  if (own?.kind !== "register") return undefined;
  const { loadEntry, withChain } = await import("../register/chain/chain.ts");
  await withChain(place, "read", (chain) => loadEntry(chain, 0));
  return own;
}

/** The content of the file that `--tsa-trust` names. */
export async function tsaTrustFrom(args: Arguments): Promise<Uint8Array | undefined> {
  const path = args.text("tsa-trust");
  return path === undefined ? undefined : readBounded(path, MAX_TSA_TRUST_BYTES);
}
