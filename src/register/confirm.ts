// What a copy of the register adds to an offline verdict.

import { stat } from "node:fs/promises";
import { hashOf } from "../format/crypto.ts";
import { InputError } from "../format/errors.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import { withStore } from "../store/database.ts";
import { lastRow, rowAt, rows } from "../store/entries.ts";
import type { Trust } from "../verify/trust.ts";
import { type Intact, withStanding } from "../verify/verdict.ts";
import { dayOf, type StatusOptions } from "./browse.ts";
import { type Chain, loadEntry } from "./chain.ts";
import { databasePath } from "./folder.ts";
import { entryIn } from "./rows.ts";
import { type Status, statusReader } from "./status.ts";

/**
 * Whether the links lead from the entry to a charter in the trust file. A row alone shows nothing: whoever has
 * the compromised key can make up a register that ends in their own entry.
 */
async function isChainedToTrust(
  { store }: Chain,
  { ordinal, hash }: Intact,
  trust: Trust | undefined,
): Promise<boolean> {
  const anchor = trust?.kind === "register" ? trust.line.find(({ entry }) => entry.ordinal > ordinal) : undefined;
  let last = hash;
  for await (const row of anchor ? rows(store, { after: ordinal }) : []) {
    if ((await entryIn(row)).entry.prev !== last) return false;
    last = await hashOf(nodeCrypto, row.entry);
    if (last === anchor?.hash) return true;
  }
  return false;
}

async function confirm(
  chain: Chain,
  offline: Intact,
  trust: Trust | undefined,
  on: string,
): Promise<Intact & Partial<Status>> {
  const hashAt = async (ordinal: number): Promise<string> =>
    hashOf(nodeCrypto, (await rowAt(chain.store, ordinal))?.entry ?? new Uint8Array());
  if ((await hashAt(0)) !== offline.fingerprint) return withStanding(offline, "not-in-register");
  if (offline.ordinal > ((await lastRow(chain.store))?.ordinal ?? 0)) return withStanding(offline, "beyond-register");
  const { subject } = (await loadEntry(chain, offline.ordinal)).proof;
  if (subject.hash !== offline.hash) return withStanding(offline, "not-in-register");
  const isCleared = offline.reason === "compromised-key" && (await isChainedToTrust(chain, offline, trust));
  const status = await (await statusReader(chain.store))(subject.entry, on);
  return { ...(isCleared ? withStanding(offline, "trusted") : offline), ...status };
}

/** Looks an intact extract up in a register, given as its folder or its database, and adds its status. */
export async function confirmIn(
  register: string,
  offline: Intact,
  trust: Trust | undefined,
  options: StatusOptions,
): Promise<Intact & Partial<Status>> {
  if (offline.verdict === "untrusted") return offline;
  const found = await stat(register).catch(() => undefined);
  if (!found)
    throw new InputError("not-a-register", `${register} is neither a register's folder nor its database file.`);
  const path = found.isDirectory() ? databasePath(register) : register;
  return withStore(path, "read", (store) =>
    confirm({ store, trust: undefined, line: [] }, offline, trust, dayOf(options)),
  );
}
