// How what a mirror has fetched gets into its register.

import type { FileHandle } from "node:fs/promises";
import type { Digest } from "../../core/format/entry.ts";
import { attachedAnnex, checkSeal } from "../../core/format/extract.ts";
import { chunksOf } from "../../platform/files/read.ts";
import { nodeCrypto } from "../../platform/node-crypto.ts";
import { addBlob, addBlobs, blobReader, checkBlob } from "../../store/blobs.ts";
import type { Store } from "../../store/database.ts";
import { addingEntries, type ToStore } from "../../store/enter.ts";
import { addRows, type EntryRow, lastRow, rowAt } from "../../store/entries.ts";
import { contentsOf, digestsOf, rowOf } from "../chain/rows.ts";
import { indexNewEntries } from "../read/search-index.ts";
import type { Fetched } from "./ahead.ts";

export interface Gathered extends Pick<Fetched, "proof" | "seal" | "blobs"> {
  /** Content that is too large for memory. Each has been held to its digest. */
  files?: ReadonlyMap<Digest, FileHandle>;
  /** It is stored without any content. */
  isWithheld?: boolean;
}

/** How many entries go into one statement. */
const AT_ONCE = 32;

/** Another run may have got here first. */
async function notYetHeld(transaction: Store, entries: readonly Gathered[]): Promise<Gathered[]> {
  const last = (await lastRow(transaction))?.ordinal ?? -1;
  const fresh: Gathered[] = [];
  for (const one of entries) {
    const { entry, hash } = one.proof.subject;
    if (entry.ordinal > last || (await rowAt(transaction, entry.ordinal))?.hash !== hash) fresh.push(one);
  }
  return fresh;
}

/** The seals are checked against what the database gives back. */
async function addContent(transaction: Store, entries: readonly Gathered[]): Promise<void> {
  await addBlobs(
    transaction,
    entries.flatMap(({ blobs }) => blobs),
  );
  for (const [digest, file] of entries.flatMap(({ files = [] }) => [...files]))
    await addBlob(transaction, digest, chunksOf(file));
  const read = await blobReader(
    transaction,
    entries.flatMap(({ proof }) => digestsOf(proof.subject.entry)),
  );
  for (const { proof, seal } of entries) {
    const { entry } = proof.subject;
    await checkSeal(nodeCrypto, proof, await contentsOf(transaction, entry, read), seal);
    if (entry.annex && !attachedAnnex(entry)) await checkBlob(transaction, "annex", entry.annex);
  }
}

/** Checks the seals of entries that follow each other, and stores all of them or none. */
export function keepEntries(store: Store, entries: readonly Gathered[]): Promise<void> {
  const contents = (): ToStore[] =>
    entries
      .flatMap(({ files = [], isWithheld }) => (isWithheld ? [] : [...files]))
      .map(([digest, file]): ToStore => [digest, () => chunksOf(file)]);
  return addingEntries(store, { contents, watch: {} }, async (transaction) => {
    const fresh = await notYetHeld(transaction, entries);
    for (let at = 0; at < fresh.length; at += AT_ONCE) {
      const some = fresh.slice(at, at + AT_ONCE);
      await addContent(
        transaction,
        some.filter(({ isWithheld }) => !isWithheld),
      );
      const rows: EntryRow[] = [];
      for (const { proof, seal } of some) rows.push(await rowOf(proof, seal));
      await addRows(transaction, rows);
    }
    if (fresh.length > 0) await indexNewEntries(transaction);
  });
}
