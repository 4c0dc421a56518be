import { LRUCache } from "lru-cache";
import type { Authority } from "../../core/format/authority.ts";
import { CheckError } from "../../core/format/errors.ts";
import type { SignedCheckpoint } from "../../core/log/checkpoint.ts";
import type { NodeReader } from "../../core/log/merkle.ts";
import type { Trust } from "../../core/verify/trust.ts";
import { type Chain, type Head, type Loaded, loadEntry, readHead } from "../../register/chain/chain.ts";
import { extendsTree, signedCheckpoint } from "../../register/checkpoint/tree.ts";
import { inForce } from "../../register/issue/plan.ts";
import { type ChangesOf, changeReader } from "../../register/read/status.ts";
import { allWithheld, type KnownOrders } from "../../register/withhold/orders.ts";
import type { Store } from "../../store/database.ts";
import { rowAt } from "../../store/entries.ts";
import { type Tallies, tallies } from "../../store/listing.ts";
import { findCheckpoint, keepingNodeReader } from "../../store/log.ts";
import { lastSerial } from "../../store/timestamps.ts";
import { loadTemplates, type Templates } from "../../typeset/templates.ts";
import { fillIn } from "../../wording/wording.ts";
import { type OwnWords, readOwnWords, type Words, wordsIn } from "../words.ts";
import { officeLanguage } from "./language.ts";
import type { Resource } from "./resource.ts";
import { newStock, type Stock } from "./stock.ts";

/** What stays the same while a gazette is served or published. */
export interface SiteSetup {
  store: Store;
  trust: Trust | undefined;
  templates: Templates;
  ownWords: OwnWords;
  /** Whether there is a server behind the pages, which then answers a search. */
  isLive: boolean;
  /** The large downloads, which never change, and have been checked once. */
  checked: LRUCache<string, Promise<Resource>>;
  entries: LRUCache<number, Loaded>;
}

/** The gazette as it stands at one head, on one day. Entries that are issued later are no part of it. */
export interface Site extends SiteSetup {
  words: Words;
  chain: Chain;
  head: Head;
  authority: Authority;
  fingerprint: string;
  /** When the head was issued. */
  updated: string;
  today: string;
  tallies: Tallies;
  changesOf: ChangesOf;
  /** For each ordinance that is withheld, the entry that withholds it. */
  withheld: ReadonlyMap<number, number>;
  /** How many timestamps it has. Later ones are no part of it. */
  timestamps: number;
  /** The newest checkpoint, with its signatures and its root checked. */
  checkpoint: SignedCheckpoint | undefined;
  /** What has been looked up at this head: the ordinals in each list, and whether a checkpoint has its quorum. */
  lists: Map<string, number[]>;
  witnessed: Map<number, boolean>;
  readNode: NodeReader;
  stock: Stock;
  say(key: string, values?: Record<string, string | number>): string;
}

export async function setUpSite(dir: string, { store, trust }: Chain, isLive: boolean): Promise<SiteSetup> {
  const templates = await loadTemplates(dir);
  return {
    store,
    trust,
    isLive,
    templates,
    ownWords: await readOwnWords("gazette", dir, templates.languages),
    checked: new LRUCache({ max: 512 }),
    entries: new LRUCache({ max: 8192 }),
  };
}

/** An entry whose hash, link and stamps have been checked. */
export async function checkedEntry({ stock, entries }: Site, ordinal: number): Promise<Loaded> {
  const kept = entries.get(ordinal);
  if (kept) return kept;
  const loaded = await stock.loadEntry(ordinal);
  entries.set(ordinal, loaded);
  return loaded;
}

/** What was counted at an earlier head. If the register has that head, only the later entries are gone through. */
export interface Known extends KnownOrders {
  tallies: Tallies;
}

export function knownOf({ head, withheld, tallies }: Site): Known {
  const orders = [...new Set(withheld.values())].sort((a, b) => a - b);
  return { entries: head.ordinal + 1, head: head.hash, orders, tallies };
}

async function talliesAt(store: Store, head: Head, known: Known | undefined): Promise<Tallies> {
  const isEarlier =
    known && known.entries <= head.ordinal + 1 && (await rowAt(store, known.entries - 1))?.hash === known.head;
  return tallies(store, head.ordinal, isEarlier ? { upTo: known.entries - 1, tallies: known.tallies } : undefined);
}

export async function siteOf(setup: SiteSetup, today: string, known?: Known): Promise<Site> {
  const chain = { store: setup.store, trust: setup.trust, line: [] };
  // The checkpoint and the timestamps are read first, so that they are never ahead of the head.
  const stored = await findCheckpoint(setup.store);
  const timestamps = await lastSerial(setup.store);
  const head = await readHead(chain);
  const checkpoint = stored && (await signedCheckpoint(head.line, stored.note));
  if (checkpoint && !(await extendsTree(setup.store, checkpoint, head.ordinal + 1))) {
    throw new CheckError("log", "The register does not continue its own checkpoint", { remedy: "run-audit" });
  }
  const authority = inForce(head);
  const words = wordsIn(setup.ownWords, officeLanguage(setup.templates, head));
  const say: Site["say"] = (key, values = {}) => {
    const text = words[key];
    if (text === undefined) throw new Error(`the gazette has no word "${key}"`);
    if (!text.includes("{")) return text;
    const given = Object.entries(values).map(([name, value]) => [name, String(value)]);
    return fillIn(text, { office: authority.charter.office, origin: authority.origin, ...Object.fromEntries(given) });
  };
  return {
    ...setup,
    ...{ chain, head, authority, checkpoint, timestamps, today, words, say },
    fingerprint: head.line[0]?.hash ?? "",
    updated: (await loadEntry(chain, head.ordinal)).proof.subject.entry.issuedAt,
    readNode: keepingNodeReader(setup.store),
    stock: await newStock(chain, head),
    lists: new Map(),
    witnessed: new Map(),
    tallies: await talliesAt(setup.store, head, known),
    withheld: new Map([...(await allWithheld(chain, known))].filter(([, order]) => order <= head.ordinal)),
    changesOf: changeReader(setup.store, head.ordinal, 0),
  };
}
