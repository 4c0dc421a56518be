import { InputError } from "../../core/format/errors.ts";
import type { Bulk } from "../../store/enter.ts";
import { type Chain, type Head, withChain } from "../chain/chain.ts";
import { extend } from "../chain/extend.ts";
import { folderOf, type Place } from "../chain/place.ts";
import type { KeyHolder } from "../charter/officials.ts";
import type { ComposedOnShelf } from "./compose.ts";
import { contentsOfBatch, type Entering, enterBatch, type Receipt } from "./enter-batch.ts";
import { type Batch, inForce, type Planned, planBatch, type Step } from "./plan.ts";

export interface Issued extends Planned {
  hash: string;
  /** The verification code on its pages. */
  code: string;
}

/** It reads nothing, so that no failure comes between a commit and its report. */
export function reportOn(steps: readonly Step[], entered: readonly Receipt[]): Issued[] {
  const byOrdinal = new Map(entered.map((one) => [one.ordinal, one]));
  return steps.map(({ planned, twin }) => {
    const row = twin ?? byOrdinal.get(planned.ordinal);
    if (!row) throw new Error(`No. ${planned.ordinal} was not stored`);
    return { ...planned, hash: row.hash, code: row.code };
  });
}

/** A batch as it was planned on the head `seen`. */
export interface Plan {
  seen: Head;
  holder: KeyHolder;
  batch: Batch;
  steps: Step[];
}

export function isEmpty({ steps }: Plan): boolean {
  return steps.every(({ composed }) => !composed);
}

function composedIn(steps: readonly Step[]): ComposedOnShelf[] {
  return steps.flatMap((step) => step.composed ?? []);
}

/** With `mayMove`, ordinances whose place another official has taken get the next ordinals, and pages that show them. */
export function commitPlan(place: Place, plan: Plan, entering: Entering, mayMove: boolean): Promise<Issued[]> {
  const { seen, holder, batch } = plan;
  return withChain(place, "write", async (chain) => {
    let { steps } = plan;
    let entered: Receipt[] = [];
    const job = async (locked: Chain, before: Head): Promise<Head> => {
      if (before.hash !== seen.hash && !mayMove)
        throw new InputError(
          "stale-plan",
          "Another entry was made meanwhile, so nothing was entered. Look at the pages again.",
        );
      if (inForce(before).hash !== inForce(seen).hash)
        throw new InputError("declined", "The charter changed meanwhile, so nothing was entered. Try again.");
      if (before.hash !== seen.hash) steps = await planBatch(locked, before, batch);
      entered = await enterBatch(locked.store, before, composedIn(steps), batch.shelf, entering);
      const last = entered.at(-1);
      return last ? { ...before, ordinal: last.ordinal, hash: last.hash, issuer: entering.signer.key.id } : before;
    };
    const contents: Bulk["contents"] = () => contentsOfBatch(composedIn(steps), batch.shelf);
    const notices = await extend(folderOf(place), chain, holder.slug, job, { contents, watch: entering });
    const issued = reportOn(steps, entered);
    return issued.map((one, index) => (index === 0 ? { ...one, notices: [...one.notices, ...notices] } : one));
  });
}
