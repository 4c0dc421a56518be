import { chunksOf } from "../files/read.ts";
import { checkEntry, isCharter } from "../format/authority.ts";
import { concat, toBase64 } from "../format/bytes.ts";
import { FORMAT, GENESIS, type HashedEntry, writeEntry } from "../format/entry.ts";
import { CheckError } from "../format/errors.ts";
import { attachedAnnex, buildExtract, layOutExtract } from "../format/extract.ts";
import { proofOf } from "../format/proof.ts";
import { type Stamp, sortStamps } from "../format/stamp.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import { type Signer, sign } from "../keys/signer.ts";
import { addBlob, checkBlob } from "../store/blobs.ts";
import type { Store } from "../store/database.ts";
import { addRow } from "../store/entries.ts";
import { checkIntact } from "../verify/intact.ts";
import type { Head } from "./chain.ts";
import type { Composed } from "./compose.ts";
import { contentsOf, rowOf } from "./rows.ts";

/** Links an ordinance to the head, which is undefined only for entry 0. */
export function linkEntry(
  { fields }: Composed,
  issuer: string,
  head: Pick<Head, "hash" | "line"> | undefined,
  now: Date,
): Promise<HashedEntry> {
  const issuedAt = `${now.toISOString().slice(0, 19)}Z`;
  return writeEntry(nodeCrypto, {
    ...fields,
    issuer,
    format: FORMAT,
    prev: head?.hash ?? GENESIS,
    authority: head?.line.at(-1)?.hash,
    issuedAt,
  });
}

export async function stampWith(signer: Signer, { bytes }: HashedEntry): Promise<Stamp> {
  return { key: signer.key.id, signature: toBase64(await sign(signer, bytes)) };
}

async function storeContents(transaction: Store, { fields, text, pages, annex }: Composed): Promise<void> {
  await addBlob(transaction, fields.pages, [pages.bytes]);
  if (fields.text && text) await addBlob(transaction, fields.text, [text]);
  if (annex) await addBlob(transaction, annex.digest, chunksOf(annex.zip));
}

/**
 * Seals a stamped entry and adds it after `head`. Its contents must be stored already: the extract is made from
 * what the database gives back, and verified as a citizen's would be, before the transaction can commit.
 */
export async function enter(
  transaction: Store,
  head: Head | undefined,
  hashed: HashedEntry,
  stamps: readonly Stamp[],
  sealer: Signer,
): Promise<Head> {
  const { entry, hash } = hashed;
  if (entry.prev !== (head?.hash ?? GENESIS))
    throw new CheckError("link", `No. ${entry.ordinal} does not link to the head of the register`);
  const line = head?.line ?? [];
  const subject = await checkEntry(nodeCrypto, hashed, sortStamps(stamps), line.at(-1)?.enacts);
  const proof = proofOf(line, subject);
  const contents = await contentsOf(transaction, entry);
  if (entry.annex && !attachedAnnex(entry)) await checkBlob(transaction, "annex", entry.annex);

  const seal = await sign(sealer, (await layOutExtract(nodeCrypto, proof, contents)).message);
  const verified = await checkIntact(nodeCrypto, concat(await buildExtract(nodeCrypto, proof, contents, seal)));
  if (verified?.subject.hash !== hash)
    throw new CheckError("file", `The extract of No. ${entry.ordinal} does not verify`);
  await addRow(transaction, await rowOf(proof, seal));
  return { ordinal: entry.ordinal, hash, issuer: entry.issuer, line: isCharter(subject) ? [...line, subject] : line };
}

/** Stores, stamps and enters an ordinance that needs no stamp but its issuer's. */
export async function enterComposed(
  transaction: Store,
  head: Head | undefined,
  composed: Composed,
  signer: Signer,
  now: Date,
): Promise<Head> {
  const hashed = await linkEntry(composed, signer.key.id, head, now);
  await storeContents(transaction, composed);
  return enter(transaction, head, hashed, [await stampWith(signer, hashed)], signer);
}
