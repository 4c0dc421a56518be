import type { Annex } from "../../annex/annex.ts";
import { attachedAnnex, MAX_ATTACHED_ANNEX_BYTES } from "../../core/format/extract.ts";
import { packSigner } from "../../keys/file/signer.ts";
import type { Signer } from "../../keys/signer.ts";
import { chunksOf } from "../../platform/files/read.ts";
import type { Shelf } from "../../platform/files/shelf.ts";
import { inOrder, threadsFor } from "../../platform/threads.ts";
import { reportProgress, type Watch, watched } from "../../platform/watch.ts";
import { addBlob, addBlobs, blobReader, checkBlob } from "../../store/blobs.ts";
import type { Store } from "../../store/database.ts";
import type { ToStore } from "../../store/enter.ts";
import { addRows, type EntryRow } from "../../store/entries.ts";
import type { Head } from "../chain/chain.ts";
import { blobsOf, linkEntry } from "../chain/enter.ts";
import { contentsOf, digestsOf } from "../chain/rows.ts";
import { sealing, type Unsealed } from "../chain/seal.ts";
import { indexNewEntries } from "../read/search-index.ts";
import { type ComposedOnShelf, offShelf } from "./compose.ts";

/** How many ordinances go into one statement. */
const AT_ONCE = 16;
const PER_THREAD = 48;
const BYTES_AHEAD = 16 * 2 ** 20;

/** What an official is told of an entry. */
export type Receipt = Pick<EntryRow, "ordinal" | "hash" | "code">;

export interface Entering extends Watch {
  signer: Signer;
  clock?: () => Date;
}

function annexesOf(batch: readonly ComposedOnShelf[]): Set<Annex> {
  return new Set(batch.flatMap((composed) => composed.annex ?? []));
}

/** All that entering the batch will store. */
export function* contentsOfBatch(batch: readonly ComposedOnShelf[], shelf: Shelf): Generator<ToStore> {
  for (const { digest, zip } of annexesOf(batch)) yield [digest, () => chunksOf(zip)];
  for (const { fields, pages, text } of batch) {
    yield [fields.pages, () => [shelf.get(pages.bytes)]];
    if (fields.text && text) yield [fields.text, () => [shelf.get(text)]];
  }
}

async function storeAnnexes(transaction: Store, batch: readonly ComposedOnShelf[], watch: Watch): Promise<void> {
  for (const { digest, zip } of annexesOf(batch)) {
    await addBlob(transaction, digest, watched(chunksOf(zip), watch, "Storing the annex", digest.size));
    // A smaller one is read back with each extract.
    if (!attachedAnnex({ annex: digest })) await checkBlob(transaction, "annex", digest, watch);
  }
}

async function* stored(
  transaction: Store,
  head: Head,
  batch: readonly ComposedOnShelf[],
  shelf: Shelf,
  { signer, clock }: Entering,
): AsyncGenerator<Unsealed> {
  let { hash } = head;
  for (let at = 0; at < batch.length; at += AT_ONCE) {
    const some = batch.slice(at, at + AT_ONCE).map((one) => offShelf(one, shelf));
    await addBlobs(transaction, some.flatMap(blobsOf));
    const read = await blobReader(
      transaction,
      some.flatMap(({ fields }) => digestsOf(fields)),
    );
    for (const composed of some) {
      const hashed = await linkEntry(composed, signer.key.id, { hash, line: head.line }, clock?.() ?? new Date());
      hash = hashed.hash;
      yield { hashed, contents: await contentsOf(transaction, hashed.entry, read) };
    }
  }
}

/** Stores, stamps, seals and enters ordinances that need no stamp but their issuer's. */
export async function enterBatch(
  transaction: Store,
  head: Head,
  batch: readonly ComposedOnShelf[],
  shelf: Shelf,
  entering: Entering,
): Promise<Receipt[]> {
  await storeAnnexes(transaction, batch, entering);
  const largest = batch.reduce(
    (most, { fields }) =>
      Math.max(most, fields.pages.size + Math.min(fields.annex?.size ?? 0, MAX_ATTACHED_ANNEX_BYTES)),
    0,
  );
  const packed = packSigner(entering.signer);
  const spread = {
    threads: packed ? threadsFor(batch.length, PER_THREAD) : 0,
    ahead: Math.min(2 * AT_ONCE, Math.ceil(BYTES_AHEAD / largest)),
    signal: entering.signal,
  };
  const setup = { line: head.line, signer: packed && spread.threads > 0 ? packed : entering.signer };
  const entered: Receipt[] = [];
  const waiting: EntryRow[] = [];
  for await (const row of inOrder(sealing, setup, stored(transaction, head, batch, shelf, entering), spread)) {
    entered.push({ ordinal: row.ordinal, hash: row.hash, code: row.code });
    reportProgress(entering, "Stamping and sealing", entered.length, batch.length);
    if (waiting.push(row) < AT_ONCE && entered.length < batch.length) continue;
    await addRows(transaction, waiting.splice(0));
    // Here it is done while the threads work, and not after them.
    await indexNewEntries(transaction);
  }
  return entered;
}
