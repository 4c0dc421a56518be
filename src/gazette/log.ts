// The register as a C2SP tiled log, at the gazette's root.

import { formatNote } from "../log/note.ts";
import {
  formatBundle,
  formatTilePath,
  isWithinTree,
  parseTilePath,
  TILE_HEIGHT,
  TILE_WIDTH,
  tilesOf,
} from "../log/tiles.ts";
import { blaming, type Loaded } from "../register/chain.ts";
import { inclusionProof, signedCheckpoint } from "../register/tree.ts";
import { checkpointSizes, findCheckpoint, hashesAt } from "../store/log.ts";
import { inMemory, type Resource } from "./resource.ts";
import { checkedEntry, type Site } from "./site.ts";

const TEXT = "text/plain; charset=utf-8";

export function proofName({ checkpoint }: Site, ordinal: number): string | undefined {
  return checkpoint && ordinal < checkpoint.size ? `ordinance-${ordinal}.tlog-proof` : undefined;
}

/**
 * Under the first checkpoint that covers both the entry and the newest charter, so that the file does not change with
 * every later one and can still clear a compromised key. If that one missed its quorum, under the newest.
 */
export async function proofResource(site: Site, { proof: { subject } }: Loaded): Promise<Resource | undefined> {
  const [{ ordinal }, { checkpoint, store, authority }] = [subject.entry, site];
  if (!checkpoint || !proofName(site, ordinal)) return undefined;
  const first = await findCheckpoint(store, Math.max(ordinal, authority.ordinal));
  const isEnough =
    first &&
    first.size < checkpoint.size &&
    (await signedCheckpoint(site.head.line, first.note)).witnesses.length >= authority.charter.witnessQuorum;
  const under = isEnough ? first : { size: checkpoint.size, note: formatNote(checkpoint) };
  return inMemory(TEXT, await blaming(ordinal, inclusionProof(store, subject, under)));
}

export async function logResource(site: Site, path: string): Promise<Resource | undefined> {
  const { checkpoint, store } = site;
  if (checkpoint && path === "checkpoint") return inMemory(TEXT, formatNote(checkpoint));
  const tile = parseTilePath(path);
  if (!checkpoint || !tile || !isWithinTree(tile, checkpoint.size)) return undefined;
  const from = tile.index * TILE_WIDTH;
  const binary = (bytes: Uint8Array): Resource => inMemory("application/octet-stream", bytes, true);
  if (tile.level !== "entries")
    return binary(Buffer.concat(await hashesAt(store, TILE_HEIGHT * tile.level, from, tile.width)));
  const entries: Uint8Array[] = [];
  for (let ordinal = from; ordinal < from + tile.width; ordinal++)
    entries.push((await checkedEntry(site, ordinal)).proof.subject.bytes);
  return binary(formatBundle(entries));
}

/** The checkpoint comes after the tiles that it needs. */
export async function logPaths({ checkpoint, store }: Site): Promise<string[]> {
  if (!checkpoint) return [];
  const earlier = (await checkpointSizes(store)).filter((size) => size < checkpoint.size);
  return [...Array.from(tilesOf(checkpoint.size, earlier), formatTilePath), "checkpoint"];
}
