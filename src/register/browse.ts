import { verificationCode } from "../format/code.ts";
import type { Entry, HashedEntry } from "../format/entry.ts";
import { fingerprintOf } from "../format/proof.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import { readDate } from "../sources/dates.ts";
import { readBlob } from "../store/blobs.ts";
import { rows } from "../store/entries.ts";
import { blaming, loadEntry, withChain } from "./chain.ts";
import { entryIn } from "./rows.ts";

export interface ListOptions {
  /** Entry 0 is listed only with the type `charter`. */
  type?: string;
  /** The first and last legal dates to include. */
  from?: string;
  to?: string;
}

export interface Listed {
  ordinal: number;
  hash: string;
  type: string;
  title: string;
  date: string;
}

export interface Shown extends Listed {
  office: string;
  /** The names of those who stamped it. */
  officials: string[];
  fingerprint: string;
  code: string;
  entry: Entry;
  /** Absent for a ready PDF. */
  text?: string;
}

function listed({ entry: { ordinal, type, title, date }, hash }: HashedEntry): Listed {
  return { ordinal, hash, type, title, date };
}

/** The register's ordinances in order. It reads entries without checking their stamps: `show` and `audit` do that. */
export function list(dir: string, options: ListOptions = {}): Promise<Listed[]> {
  return withChain(dir, "read", async ({ store }) => {
    const type = options.type?.trim().normalize().toLowerCase();
    const [from, to] = [options.from, options.to].map((date) =>
      date === undefined ? undefined : readDate(date, "The list"),
    );
    const found: Listed[] = [];
    for await (const row of rows(store, { type, from, to, after: type === undefined ? 0 : undefined })) {
      found.push(listed(await blaming(row.ordinal, entryIn(row))));
    }
    return found;
  });
}

/** One entry and its text. Throws a CheckError if its hash, link, stamps or text fail their check. */
export function show(dir: string, ordinal: number): Promise<Shown> {
  return withChain(dir, "read", async (chain) => {
    const { proof } = await loadEntry(chain, ordinal);
    const { entry, under, stampers } = proof.subject;
    return {
      ...listed(proof.subject),
      office: under.charter.office,
      officials: stampers.map(({ name }) => name),
      fingerprint: fingerprintOf(proof),
      code: await verificationCode(nodeCrypto, entry),
      entry,
      text: entry.text && (await blaming(ordinal, readBlob(chain.store, "text", entry.text))).toString(),
    };
  });
}
