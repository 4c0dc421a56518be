import type { Entry } from "../format/entry.ts";
import type { Store } from "../store/database.ts";
import { charterRows, rowsWithTargets } from "../store/entries.ts";
import { blaming } from "./chain.ts";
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

type Acting = Pick<Entry, "ordinal" | "date" | "effective" | "amends" | "repeals">;
export type StatusOf = (entry: Entry, on: string) => Promise<Status>;

export function startOf({ effective, date }: Pick<Entry, "date" | "effective">): string {
  return effective ?? date;
}

/** Reads the register's amendments and repeals once, for the status of any number of ordinances. */
export async function statusReader(store: Store): Promise<StatusOf> {
  const actingOn = new Map<number, Acting[]>();
  // A repeal revives nothing. But an ordinance that is itself repealed before its day never takes effect, and
  // going from the last to the first means that its own fate is known by the time it is reached.
  for await (const row of rowsWithTargets(store)) {
    const { ordinal, date, effective, amends = [], repeals = [] } = (await blaming(row.ordinal, entryIn(row))).entry;
    const acting = { ordinal, date, effective, amends, repeals };
    if (actingOn.get(ordinal)?.some((later) => later.repeals?.includes(ordinal) && startOf(later) < startOf(acting)))
      continue;
    for (const target of new Set([...amends, ...repeals]))
      actingOn.set(target, [acting, ...(actingOn.get(target) ?? [])]);
  }

  return async (entry, on) => {
    const done = (actingOn.get(entry.ordinal) ?? []).filter((acting) => startOf(acting) <= on);
    const [amendedBy = [], repealedBy = []] = (["amends", "repeals"] as const).map((kind) =>
      done.filter((acting) => acting[kind]?.includes(entry.ordinal)).map(({ ordinal }) => ordinal),
    );
    const later = entry.charter ? await charterRows(store, entry.ordinal, Number.MAX_SAFE_INTEGER) : [];
    const holds = {
      repealed: repealedBy.length > 0,
      "not-yet-in-force": startOf(entry) > on,
      superseded: later.some(({ date }) => date <= on),
      amended: amendedBy.length > 0,
    };
    const status = (Object.keys(holds) as (keyof typeof holds)[]).find((name) => holds[name]) ?? "in-force";
    return { status, amendedBy, repealedBy };
  };
}
