// Publishing on every core. A thread opens the register for itself, and stages a stretch of entries only if it finds
// the very gazette that is being published. Whatever it leaves is staged by the thread that asked.

import { formatNote } from "../../core/log/note.ts";
import { inOrder, type Task, threadsFor } from "../../platform/threads.ts";
import { groupsOf } from "../../platform/together.ts";
import { reportProgress, type Watch } from "../../platform/watch.ts";
import { withChain } from "../../register/chain/chain.ts";
import { folderOf, type Place } from "../../register/chain/place.ts";
import { readAhead } from "./ahead.ts";
import { lookOf } from "./edition.ts";
import { type Known, knownOf, type Site, type SiteSetup, setUpSite, siteOf } from "./site.ts";
import { LARGE_BYTES, type Staged, stageEntries } from "./stage.ts";

interface Setup {
  place: Place;
  out: string;
  today: string;
  known: Known;
  premise: string;
}

interface Done {
  staged: Staged[];
  left: number[];
}

const STRETCH = 256;
/** With fewer entries than this, a thread costs more to start than it saves. */
const THREAD_SHARE = 1000;
/** More would only wait for the disk. */
const MOST_THREADS = 4;

/** All that an entry's files depend on. */
function premiseOf(site: Site): string {
  const { head, today, timestamps, checkpoint } = site;
  return JSON.stringify([lookOf(site), head.hash, today, timestamps, checkpoint && formatNote(checkpoint)]);
}

/** A large entry is left, since a thread can neither tell its progress nor be stopped halfway. */
async function stageSmall(site: Site, out: string, ordinals: readonly number[]): Promise<Done> {
  const [small, left]: [number[], number[]] = [[], []];
  for await (const { ordinal, pages, text, annex } of readAhead(site, ordinals))
    (pages.size + (text?.size ?? 0) + (annex?.size ?? 0) < LARGE_BYTES / 16 ? small : left).push(ordinal);
  return { staged: [await stageEntries(site, out, small, {})], left };
}

export const publishing: Task<Setup, number[], Done> = {
  name: "publish",
  nursery: 48,
  async start({ place, out, today, known, premise }) {
    let setup: SiteSetup | undefined;
    return (ordinals) =>
      withChain(place, "read", async (chain) => {
        setup ??= await setUpSite(folderOf(place), chain, false);
        for (const kept of [setup.checked, setup.entries]) kept.clear();
        const site = await siteOf({ ...setup, store: chain.store }, today, known);
        return premiseOf(site) === premise ? stageSmall(site, out, ordinals) : { staged: [], left: ordinals };
      });
  },
};

export function threadsForEntries(count: number): number {
  const threads = Math.min(MOST_THREADS, threadsFor(count, THREAD_SHARE));
  // One would only take the place of the thread that asks.
  return threads > 1 ? threads : 0;
}

/** `stageEntries`, spread over so many `threads`. The site is that of the register at `place`. */
export async function stageStretches(
  { site, place, out }: { site: Site; place: Place; out: string },
  ordinals: readonly number[],
  threads: number,
  watch: Watch,
): Promise<Staged[]> {
  let done = 0;
  const stageHere = (some: readonly number[]): Promise<Staged> =>
    stageEntries(site, out, some, watch, () => reportProgress(watch, "Publishing", done++, ordinals.length));
  if (threads === 0) return [await stageHere(ordinals)];
  // A caller's own object may hold what cannot be copied to a thread.
  const plain = typeof place === "string" ? place : { dir: place.dir, db: place.db };
  const setup = { place: plain, out, today: site.today, known: knownOf(site), premise: premiseOf(site) };
  const [stretches, all]: [number[][], Staged[]] = [[...groupsOf(ordinals, STRETCH)], []];
  let index = 0;
  reportProgress(watch, "Publishing", done, ordinals.length);
  for await (const { staged, left } of inOrder(publishing, setup, stretches, {
    threads,
    ahead: 2,
    signal: watch.signal,
  })) {
    done += (stretches[index++]?.length ?? 0) - left.length;
    all.push(...staged, await stageHere(left));
    reportProgress(watch, "Publishing", done, ordinals.length);
  }
  return all;
}
