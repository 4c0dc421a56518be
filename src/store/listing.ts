// Counting and paging the ordinances from No. 1 up to a head.

import type { Knex } from "knex";
import type { Store } from "./database.ts";
import { asText, type EntryRow, type RowFilter } from "./entries.ts";

export type Selection = Omit<RowFilter, "after"> & { upTo: number };

export interface Tallies {
  years: Map<string, number>;
  types: Map<string, number>;
}

function selected(store: Store, { type, from, to, upTo }: Selection): Knex.QueryBuilder {
  const query = store("entries").whereBetween("ordinal", [1, upTo]);
  if (type !== undefined) query.where({ type: asText(type) });
  if (from !== undefined) query.where("date", ">=", from);
  if (to !== undefined) query.where("date", "<=", to);
  return query;
}

export async function tallies(store: Store, upTo: number): Promise<Tallies> {
  const by = async (expression: string): Promise<Map<string, number>> => {
    const rows: { name: string; count: number }[] = await selected(store, { upTo })
      .select(store.raw(`${expression} AS name`))
      .count({ count: "*" })
      .groupBy("name")
      .orderBy("name");
    return new Map(rows.map(({ name, count }) => [String(name), Number(count)]));
  };
  return { years: await by("substr(date, 1, 4)"), types: await by("type") };
}

export async function countOf(store: Store, selection: Selection): Promise<number> {
  const [row] = await selected(store, selection).count({ count: "*" });
  return Number(row?.count ?? 0);
}

export function ordinalsOf(store: Store, selection: Selection, offset: number, limit: number): Promise<number[]> {
  return selected(store, selection).orderBy("ordinal").offset(offset).limit(limit).pluck("ordinal");
}

export async function ordinalWith(store: Store, column: "hash" | "code", value: string): Promise<number | undefined> {
  return (await store<EntryRow>("entries").where(column, value).orderBy("ordinal").first("ordinal"))?.ordinal;
}
