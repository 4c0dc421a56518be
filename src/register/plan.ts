import type { Annex } from "../annex/annex.ts";
import type { AnnexFile } from "../annex/schedule.ts";
import type { Authority } from "../format/authority.ts";
import type { Digest } from "../format/entry.ts";
import { rowsWithContent } from "../store/entries.ts";
import type { Templates } from "../typeset/templates/templates.ts";
import { type Chain, type Head, loadEntry } from "./chain.ts";
import { type Composed, compose } from "./compose.ts";
import type { Prepared } from "./ordinance.ts";
import { contentKey } from "./rows.ts";

/** What will be entered for good, as it is shown before going ahead. */
export interface Planned {
  /** The source's file. */
  source: string;
  ordinal: number;
  /** The same ordinance is in the register under `ordinal`, and is not entered again. */
  already: boolean;
  type: string;
  title: string;
  date: string;
  lang: string;
  official: string;
  /** How many pages it has. Absent when `already`. */
  pages?: number;
  annex?: Digest & { files: AnnexFile[] };
  notices: string[];
}

export interface Item {
  prepared: Prepared;
  annex?: Annex;
}

export interface Step {
  planned: Planned;
  /** Absent when the ordinance is there already. */
  composed?: Composed;
}

export interface Batch {
  items: readonly Item[];
  templates: Templates;
  official: string;
  again: boolean;
}

export function inForce({ line }: Pick<Head, "line">): Authority {
  const charter = line.at(-1);
  if (!charter) throw new Error("a checked register has a charter");
  return charter.enacts;
}

/** Gives each new ordinance its ordinal after `head`, and typesets it. */
export async function planBatch(
  chain: Chain,
  head: Head,
  { items, templates, official, again }: Batch,
): Promise<Step[]> {
  const { origin, charter } = inForce(head);
  const inBatch = new Map<string, { ordinal: number; date: string }[]>();
  const steps: Step[] = [];
  let next = head.ordinal + 1;
  for (const { prepared, annex } of items) {
    const { fields, isDateGiven, manuscript } = prepared;
    const { type, title, lang, date } = fields;
    const content = await contentKey({ ...fields, annex: annex?.digest });
    const alike = inBatch.get(content) ?? (await rowsWithContent(chain.store, content));
    const twin = again ? undefined : alike.find((other) => !isDateGiven || other.date === date);
    // Only an entry that holds up may stand for this ordinance.
    if (twin && twin.ordinal <= head.ordinal) await loadEntry(chain, twin.ordinal);

    const ordinal = twin?.ordinal ?? next++;
    const composed = twin
      ? undefined
      : await compose(prepared, annex, { origin, ordinal, charter, official }, templates);
    if (composed) inBatch.set(content, [...alike, { ordinal, date }]);
    const planned: Planned = {
      ...{ source: manuscript.name, ordinal, already: !!twin, type, title, date: twin?.date ?? date, lang, official },
      pages: composed?.pages.count,
      annex: annex && { ...annex.digest, files: annex.files },
      notices: [...prepared.notices, ...(annex?.notices ?? [])],
    };
    steps.push({ planned, composed });
  }
  return steps;
}
