import { CheckError } from "../../core/format/errors.ts";
import { reportProgress, type Watch } from "../../platform/watch.ts";
import { exclusively } from "../../store/database.ts";
import { erase, sweep } from "../../store/erase.ts";
import { clearUnentered } from "../../store/unentered.ts";
import { type Chain, type Loaded, loadEntry } from "../chain/chain.ts";
import { copiesOf, removeCopies } from "./copies.ts";
import { type Kept, keepCopy } from "./keep.ts";
import { allWithheld } from "./orders.ts";
import { divide, hashesOf, isWhole } from "./sharing.ts";

/**
 * Keeps a copy of each of these withheld ordinances, and only then erases them. Each step goes by what it finds, so
 * a run that was cut off anywhere is finished by the next.
 */
export async function keepAndErase(
  dir: string,
  chain: Chain,
  ordinals: readonly number[],
  keep: string,
  watch: Watch,
): Promise<Kept[]> {
  // A cut-off issue may have stored a part of the same content again.
  await clearUnentered(chain.store);
  const loaded: Loaded[] = [];
  for (const ordinal of ordinals) loaded.push(await loadEntry(chain, ordinal));
  const entries = loaded.map(({ proof }) => proof.subject.entry);
  const [kept, safe] = [[] as Kept[], new Set<string>()];
  for (const one of loaded) {
    const { entry } = one.proof.subject;
    if (!(await isWhole(chain.store, entry))) continue;
    reportProgress(watch, "Keeping a copy", kept.length, loaded.length);
    kept.push(await keepCopy(chain.store, one, keep, watch));
    for (const hash of hashesOf(entry)) safe.add(hash);
  }

  reportProgress(watch, "Erasing", 0);
  // With the write lock, no new entry can come to share the content between the look and the deletion.
  const { sharedOf } = await exclusively(chain.store, async (store) => {
    const locked = { ...chain, store };
    const withheld = await allWithheld(locked);
    const division = await divide(locked, entries, withheld);
    for (const entry of entries) {
      const { ordinal } = entry;
      if (!withheld.has(ordinal))
        throw new CheckError("missing", `No entry withholds No. ${ordinal}`, { ordinal, remedy: "run-audit" });
      if (hashesOf(entry).some((hash) => division.own.has(hash) && !safe.has(hash)))
        throw new CheckError("missing", `No. ${ordinal} is stored only in part, so no copy of it can be kept`, {
          ordinal,
        });
    }
    await erase(store, [...division.own], ordinals);
    return division;
  });
  for (const entry of entries) await removeCopies(dir, entry.ordinal, await copiesOf(dir, entry, sharedOf(entry)));
  reportProgress(watch, "Clearing the database's unused space", 0);
  await sweep(chain.store);
  return kept;
}
