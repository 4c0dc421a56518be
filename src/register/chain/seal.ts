import { type CheckedCharter, type CheckedEntry, checkEntry } from "../../core/format/authority.ts";
import { concat, toBase64 } from "../../core/format/bytes.ts";
import type { HashedEntry } from "../../core/format/entry.ts";
import { CheckError } from "../../core/format/errors.ts";
import { buildExtract, type Contents, layOutExtract } from "../../core/format/extract.ts";
import { proofOf } from "../../core/format/proof.ts";
import { type Stamp, sortStamps } from "../../core/format/stamp.ts";
import { checkIntact } from "../../core/verify/intact.ts";
import { type PackedSigner, unpackSigner } from "../../keys/file/signer.ts";
import type { Signer } from "../../keys/signer.ts";
import { nodeCrypto } from "../../platform/node-crypto.ts";
import type { Task } from "../../platform/threads.ts";
import type { EntryRow } from "../../store/entries.ts";
import { rowOf } from "./rows.ts";

/** An entry, with its contents as the database gave them back. */
export interface Unsealed {
  hashed: HashedEntry;
  contents: Contents;
}

export async function stampWith(signer: Signer, { bytes }: HashedEntry): Promise<Stamp> {
  return { key: signer.key.id, signature: toBase64(await signer.sign(bytes)) };
}

/** Seals a stamped entry, and gives its row only if the extract verifies as a citizen's would. */
export async function seal(
  line: readonly CheckedCharter[],
  { hashed, contents }: Unsealed,
  stamps: readonly Stamp[],
  sealer: Signer,
): Promise<{ subject: CheckedEntry; row: EntryRow }> {
  const subject = await checkEntry(nodeCrypto, hashed, sortStamps(stamps), line.at(-1)?.enacts);
  const proof = proofOf(line, subject);
  const signature = await sealer.sign((await layOutExtract(nodeCrypto, proof, contents)).message);
  const verified = await checkIntact(nodeCrypto, concat(await buildExtract(nodeCrypto, proof, contents, signature)));
  if (verified?.subject.hash !== hashed.hash)
    throw new CheckError("file", `The extract of No. ${hashed.entry.ordinal} does not verify`);
  return { subject, row: await rowOf(proof, signature) };
}

/** Stamps and seals ordinances that need one stamp. An entry's hash leaves its stamps out, so none waits for another. */
export const sealing: Task<{ line: readonly CheckedCharter[]; signer: Signer | PackedSigner }, Unsealed, EntryRow> = {
  name: "seal",
  mayBeCutOff: true,
  nursery: 4,
  async start({ line, signer: given }) {
    const signer = "sign" in given ? given : await unpackSigner(given);
    return async (unsealed) => (await seal(line, unsealed, [await stampWith(signer, unsealed.hashed)], signer)).row;
  },
};
