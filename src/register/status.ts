import type { Entry } from "../format/entry.ts";
import type { Store } from "../store/database.ts";
import { charterRows, rowsWithTargets } from "../store/entries.ts";
import { blaming, type Chain, loadEntry } from "./chain.ts";
import { entryIn } from "./rows.ts";

/** An amended ordinance is in force. Only a charter is superseded. */
export const STATUSES = ["not-yet-in-force", "in-force", "amended", "repealed", "superseded"] as const;

/** How an ordinance stands on a day. */
export interface Status {
  status: (typeof STATUSES)[number];
  /** The ordinances that had amended or repealed it by that day. */
  amendedBy: number[];
  repealedBy: number[];
}

/** What a later entry does to an earlier one, and from which day. */
export interface Change {
  relation: "amends" | "repeals" | "supersedes";
  ordinal: number;
  from: string;
}

export type ChangesOf = (ordinal: number) => Change[];

export function startOf({ effective, date }: Pick<Entry, "date" | "effective">): string {
  return effective ?? date;
}

/** Reads the register's amendments, repeals and charters once, for the status of any number of entries. */
export async function changeReader(store: Store, upTo: number = Number.MAX_SAFE_INTEGER - 1): Promise<ChangesOf> {
  const changes = new Map<number, Change[]>();
  const changesOf: ChangesOf = (ordinal) => changes.get(ordinal) ?? [];
  // A repeal revives nothing. But an ordinance that is itself repealed before its day never takes effect, and
  // going from the last to the first means that its own fate is known by the time it is reached.
  for await (const row of rowsWithTargets(store, upTo)) {
    const { entry } = await blaming(row.ordinal, entryIn(row));
    const [{ ordinal }, from] = [entry, startOf(entry)];
    if (changesOf(ordinal).some((later) => later.relation === "repeals" && later.from < from)) continue;
    for (const relation of ["amends", "repeals"] as const) {
      for (const target of entry[relation] ?? [])
        changes.set(target, [{ relation, ordinal, from }, ...changesOf(target)]);
    }
  }
  const charters = await charterRows(store, -1, upTo + 1);
  for (const [index, { ordinal, date }] of charters.slice(1).entries()) {
    changes.set(charters[index]?.ordinal ?? 0, [{ relation: "supersedes", ordinal, from: date }]);
  }
  return changesOf;
}

export function statusOn(entry: Pick<Entry, "date" | "effective">, changes: readonly Change[], on: string): Status {
  const by = (relation: Change["relation"]): number[] =>
    changes.filter((change) => change.relation === relation && change.from <= on).map(({ ordinal }) => ordinal);
  const [amendedBy, repealedBy] = [by("amends"), by("repeals")];
  const holds: [Status["status"], boolean][] = [
    ["repealed", repealedBy.length > 0],
    ["not-yet-in-force", startOf(entry) > on],
    ["superseded", by("supersedes").length > 0],
    ["amended", amendedBy.length > 0],
  ];
  return { status: holds.find(([, isTrue]) => isTrue)?.[0] ?? "in-force", amendedBy, repealedBy };
}

/** The changes to one entry, each from an entry whose link and stamps have been checked. */
export async function checkedChanges(chain: Chain, changes: Change[]): Promise<Change[]> {
  for (const { ordinal } of changes) await loadEntry(chain, ordinal);
  return changes;
}
