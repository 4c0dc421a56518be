import { CheckError } from "../../core/format/errors.ts";
import { reportProgress, type Watch } from "../../platform/watch.ts";
import { exclusively, type Store } from "../../store/database.ts";
import { dropTreeAndIndex, setDerivedColumns, withNewGuards } from "../../store/derived.ts";
import { rows } from "../../store/entries.ts";
import { rebuildNumbers } from "../../store/numbers.ts";
import { clearUnentered } from "../../store/unentered.ts";
import { readHead, withChain } from "../chain/chain.ts";
import type { Place } from "../chain/place.ts";
import { columnFaults, derivedColumns, entryIn } from "../chain/rows.ts";
import { growTree } from "../checkpoint/tree.ts";
import { indexNewEntries } from "../read/search-index.ts";
import { auditWith } from "./audit.ts";
import { mendExpiries } from "./timestamps.ts";
import type { Fault } from "./walk.ts";

export interface Rebuilt {
  /** How many entries the register has, entry 0 included. */
  entries: number;
  /** The audit's faults that are now mended. */
  mended: Fault[];
}

/** A checkpoint's fault has an ordinal, and the stored tree's has none. An entry that was changed fails its stamp too. */
export function canBeRebuilt({ code, ordinal }: Fault): boolean {
  return code === "index" || code === "hash" || (code === "log" && ordinal === null);
}

async function mendColumns(store: Store, watch: Watch): Promise<void> {
  for await (const row of rows(store)) {
    reportProgress(watch, "Rebuilding the look-up columns", row.ordinal);
    const hashed = await entryIn(row);
    if ((await columnFaults(row, hashed)).length > 0)
      await setDerivedColumns(store, row.ordinal, { hash: hashed.hash, ...(await derivedColumns(hashed)) });
  }
}

/**
 * Audits the register, and makes again all that follows from its entries: the search index, the Merkle tree, the
 * look-up columns and tables, and the triggers. It needs no key, changes no entry, and does all of it or none. Throws a
 * CheckError if an entry, its content or a checkpoint is at fault.
 *
 * @example
 * console.log((await rebuild("town")).entries); // 2
 */
export async function rebuild(place: Place, watch: Watch = {}): Promise<Rebuilt> {
  const { faults } = await auditWith(place, undefined, [], watch);
  const lasting = faults.find((fault) => !canBeRebuilt(fault));
  if (lasting) {
    const { ordinal, code, message } = lasting;
    const what = ordinal === null ? "The register" : `No. ${ordinal}`;
    throw new CheckError(
      code,
      `Nothing was rebuilt. ${what} has a fault that only a backup or a mirror mends: ${message}`,
      {
        remedy: "run-audit",
        ordinal: ordinal ?? undefined,
      },
    );
  }
  return withChain(place, "write", async (chain) => {
    await clearUnentered(chain.store);
    return exclusively(chain.store, async (store) => {
      await withNewGuards(store, () => mendColumns(store, watch));
      await rebuildNumbers(store);
      await mendExpiries(store, watch);
      await dropTreeAndIndex(store);
      const locked = { ...chain, store };
      const entries = (await readHead(locked)).ordinal + 1;
      // This checks every link and stamp again, now that nobody else can write.
      await growTree(locked, entries, watch);
      reportProgress(watch, "Rebuilding the search index", 0);
      await indexNewEntries(store);
      return { entries, mended: faults };
    });
  });
}
