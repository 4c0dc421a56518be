import { CheckError, InputError } from "../../core/format/errors.ts";
import { readTrust, type Trust } from "../../core/verify/trust.ts";
import { ADVICE } from "../../platform/advice.ts";
import { nodeCrypto } from "../../platform/node-crypto.ts";
import { allOf } from "../../platform/settle.ts";
import type { Watch } from "../../platform/watch.ts";
import { isPostgresUrl, nameOf } from "../../store/address.ts";
import { blobDigests, countBlobs } from "../../store/blobs.ts";
import { isGuarded, structuralFaults, withDatabase, withStore } from "../../store/database.ts";
import { hasUnentered } from "../../store/unentered.ts";
import { noteActivity } from "../chain/activity.ts";
import { ownTrust } from "../chain/folder.ts";
import { databaseOf, folderOf, type Place } from "../chain/place.ts";
import { type Unconfirmed, unwitnessedAt } from "../checkpoint/unwitnessed.ts";
import { surveyWithheld, type Withheld } from "../withhold/survey.ts";
import { type Against, entriesShownBy, type Known, type KnownEntry, knownEntryFaults, trustFaults } from "./against.ts";
import { logFaults } from "./log.ts";
import { numberFaults } from "./numbers.ts";
import { searchFindings } from "./search.ts";
import { walkAll } from "./stretches.ts";
import { timestampFaults } from "./timestamps.ts";
import { type Fault, newWalk, type Walk, walkOn } from "./walk.ts";
import { witnessRemarks } from "./witnessed.ts";

export interface AuditOptions extends Watch {
  /** As for `verify`. By default, the trust file in the register's folder. */
  trust?: string | Uint8Array;
  /** Evidence of what the register held before. Without it, a register that was cut short or rewritten passes. */
  against?: readonly Against[];
  /** Passes only if the charter's quorum of witnesses, and at least one, has cosigned a checkpoint that covers the head. */
  requireWitnesses?: boolean;
}

export interface Audit {
  ok: boolean;
  /** How many entries the register has, entry 0 included. */
  entries: number;
  /** Null when the register could not be read to its end. */
  head: KnownEntry | null;
  faults: Fault[];
  /** Why it is not `ok` although it has no fault. Only with `requireWitnesses`. */
  unconfirmed?: Unconfirmed;
  fingerprint: string | null;
  /** What this audit could not tell. */
  limits: string[];
  /** What is withheld, if anything is, and where any of it still is. */
  withheld?: Withheld[];
}

/** Content that no entry names was either slipped in, or left behind by an entry that was cut off. */
async function strayFaults(walk: Walk): Promise<Fault[]> {
  // With no fault, all that is named is there, so a count shows that nothing else is.
  if ((await countBlobs(walk.store)) === walk.blobs.size) return [];
  const unnamed: string[] = [];
  for await (const digest of blobDigests(walk.store)) if (!walk.blobs.has(digest)) unnamed.push(digest);
  // An ordinance may have been issued since the walk ended.
  await walkOn(walk);
  const [first, ...others] = unnamed.filter((digest) => !walk.blobs.has(digest));
  if (first === undefined || walk.faults.length > 0 || walk.newerFormat) return [];
  const message = `no entry names the stored content ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`;
  return [{ ordinal: null, code: "stray", message: `${message}: entries may have been cut off the end` }];
}

async function check(walk: Walk, database: string, trust: Trust | undefined, known: readonly Known[]): Promise<void> {
  await walkAll(walk, database);
  const add = (faults: Fault[]): void => {
    walk.faults = walk.faults.concat(faults);
  };
  if (!walk.last) add([{ ordinal: 0, code: "missing", message: "the register has no entries" }]);
  add(await strayFaults(walk));
  const areEntriesSound =
    !walk.newerFormat && walk.faults.every(({ code }) => ["stray", "index", "hash"].includes(code));
  if (areEntriesSound) add(await numberFaults(walk));
  if (areEntriesSound) add(await timestampFaults(walk.store, walk.watch));
  if (trust) add(await trustFaults(walk, trust));
  add(
    await knownEntryFaults(
      walk,
      known.filter((one) => "hash" in one),
    ),
  );
  // An entry that is at fault fails every later checkpoint too, and they would only point away from it.
  if (areEntriesSound)
    add(
      await logFaults(
        walk.store,
        walk.line,
        known.filter((one) => "root" in one),
        walk.watch,
        walk.leaves,
      ),
    );
}

function limitsOf(isTrustGiven: boolean, known: readonly Known[], head: KnownEntry | null): string[] {
  const latest = known.reduce((most, one) => Math.max(most, "root" in one ? one.size - 1 : one.ordinal), -1);
  const limits: string[] = [];
  if (!isTrustGiven) {
    limits.push(
      `This audit cannot tell whose register this is: a copy's own trust file proves nothing. ${ADVICE.trust}`,
    );
  }
  if (latest < 0) {
    limits.push(
      `This audit cannot tell whether entries were cut off the end, or rewritten by those who hold the keys. ${ADVICE.evidence}`,
    );
  } else if (head && latest <= head.ordinal) {
    limits.push(
      `The evidence reaches No. ${latest}. This audit cannot tell whether later entries were cut off or rewritten.`,
    );
  }
  return limits;
}

export async function auditWith(
  place: Place,
  given: Trust | undefined,
  known: readonly Known[],
  { requireWitnesses, ...watch }: Watch & Pick<AuditOptions, "requireWitnesses">,
): Promise<Audit> {
  const trust = given ?? (await ownTrust(folderOf(place)));
  let walk: Walk | undefined;
  let withheld: Withheld[] = [];
  const remarks = isPostgresUrl(databaseOf(place))
    ? [
        `This audit of ${nameOf(databaseOf(place))} cannot tell what that server answers others, or whether its indexes are whole.`,
      ]
    : [];
  const damage = await withStore(databaseOf(place), "read", async (store): Promise<Fault[]> => {
    walk = newWalk(store, watch);
    // SQLite checks its file in a thread of its own, while the entries are checked.
    const structure = withDatabase(databaseOf(place), "read", structuralFaults);
    await allOf<unknown>([check(walk, databaseOf(place), trust, known), structure]);
    for (const message of await structure) walk.faults.push({ ordinal: null, code: "database", message });
    // What is derived from entries that are at fault cannot be judged.
    if (walk.last && !walk.newerFormat && walk.faults.length === 0) {
      const search = await searchFindings(walk, databaseOf(place));
      remarks.push(...(await witnessRemarks(store, walk.line, walk.last.ordinal)), ...search.remarks);
      walk.faults.push(...search.faults);
    }
    const isFaulty = walk.faults.length > 0 || walk.newerFormat !== undefined;
    withheld = await surveyWithheld(folderOf(place), { store, trust: undefined, line: [] }).catch((error: unknown) =>
      // An order that fails its check has been named already.
      isFaulty && (error instanceof CheckError || error instanceof InputError) ? [] : Promise.reject(error),
    );
    if (withheld.length > 0)
      remarks.push("This audit cannot check the content or the seal of what is withheld and erased.");
    if (await hasUnentered(store))
      remarks.push(
        "This copy holds content that waits for its entry, and is not checked. An issue is under way or was cut off. The next entry or a rebuild removes what is left.",
      );
    if (!(await isGuarded(store)))
      remarks.push("The triggers that refuse updates and deletes have been removed from this copy.");
    return [];
  }).catch((error: unknown): Fault[] => {
    if (!(error instanceof CheckError)) throw error;
    return [{ ordinal: null, code: error.code, message: error.message }];
  });
  const faults = [...(walk?.faults ?? []), ...damage];
  // A fault that was found stands, whatever else could not be read.
  if (walk?.newerFormat && faults.length === 0) throw walk.newerFormat;
  if (walk?.newerFormat) remarks.push(walk.newerFormat.message);
  const head = walk?.last && damage.length === 0 ? { ordinal: walk.last.ordinal, hash: walk.last.hash } : null;
  const fingerprint = walk?.line[0]?.hash ?? null;
  if (head && faults.length === 0) await noteActivity(folderOf(place), "audit", head);
  const unconfirmed = requireWitnesses && head && faults.length === 0 && (await unwitnessedAt(place, head.ordinal));
  return {
    ok: faults.length === 0 && !unconfirmed,
    entries: walk?.count ?? 0,
    head,
    faults,
    ...(unconfirmed && { unconfirmed }),
    fingerprint,
    limits: [...limitsOf(given !== undefined, known, head), ...remarks],
    ...(withheld.length > 0 && { withheld }),
  };
}

/**
 * Recomputes everything in the register, and returns every fault. It changes nothing in it. Throws an
 * InputError only when there is no register, or `trust` or `against` cannot be read.
 *
 * @example
 * const { ok, faults } = await audit("town", { against: [await readFile("ordinance-1.pdf")] });
 * console.log(ok, faults.length); // true 0
 */
export async function audit(place: Place, options: AuditOptions = {}): Promise<Audit> {
  const trust = options.trust === undefined ? undefined : await readTrust(nodeCrypto, options.trust);
  const known = await Promise.all(
    (options.against ?? []).map((one, index) => entriesShownBy(one, `against[${index}]`)),
  );
  return auditWith(place, trust, known.flat(), options);
}
