import { join } from "node:path";
import type { Authority } from "../../format/authority.ts";
import { verificationCode } from "../../format/code.ts";
import type { Entry } from "../../format/entry.ts";
import { nodeCrypto } from "../../keys/node-crypto.ts";
import { type Draft, officialsOf, stampsLacking } from "./folder.ts";

/** What a charter would lay down, read from its entry and not from its pages. */
export interface CharterSummary {
  office: string;
  url?: string;
  officials: { name: string; id: string }[];
  quorum: number;
  compromised: string[];
  checkpointKey: string;
  witnesses: string[];
}

export interface DraftedEntry {
  ordinal: number;
  hash: string;
  title: string;
  code: string;
  /** The path of the very pages that a stamp would cover. The text and the annex lie beside them. */
  pages: string;
  stampedBy: string[];
  entry: Entry;
  charter?: CharterSummary;
}

export interface DraftSummary {
  office: string;
  fingerprint: string;
  /** The official who is named on the pages, and who enters the draft. */
  issuer: string;
  entries: DraftedEntry[];
  /** At least this many more officials must stamp. At 0 it can be issued. */
  stampsLacking: number;
}

export function summarizeCharter({ charter, officials }: Pick<Authority, "charter" | "officials">): CharterSummary {
  const { office, url, quorum, compromised, checkpointKey, witnesses } = charter;
  const named = officials.map(({ name, key }) => ({ name, id: key.id }));
  return {
    office,
    url,
    officials: named,
    quorum,
    compromised,
    checkpointKey,
    witnesses: witnesses.map(({ key }) => key),
  };
}

export async function summarize(draft: Draft): Promise<DraftSummary> {
  const [under, enacts] = draft.authorities;
  const names = new Map(officialsOf(draft).map(({ key, name }) => [key.id, name]));
  const entries = draft.entries.map(async ({ entry, hash, folder, stamps }) => ({
    ...{ ordinal: entry.ordinal, hash, title: entry.title, code: await verificationCode(nodeCrypto, entry) },
    pages: join(folder, "pages.pdf"),
    stampedBy: stamps.map(({ key }) => names.get(key) ?? key),
    entry,
    charter: enacts && summarizeCharter(enacts),
  }));
  return {
    office: under.charter.office,
    fingerprint: draft.line[0]?.hash ?? "",
    issuer: names.get(draft.entries[0].entry.issuer) ?? "",
    entries: await Promise.all(entries),
    stampsLacking: stampsLacking(draft),
  };
}
