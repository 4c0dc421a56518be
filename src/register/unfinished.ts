// A register's keys are written before its database. If the founding stops between the two, they are in the way of
// the next try, and nothing but a list that was written first can tell them from the keys of a live register.

import { readFile, rename, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { cannot, exists } from "../files/read.ts";
import { makeFolder, type NewFile, syncFolder } from "../files/write.ts";
import { databasePath } from "./folder.ts";

function listPath(dir: string): string {
  return join(dir, "keys", ".founding");
}

/** The files, after a list of them. They must all be in `keys/`. */
export function announced(dir: string, fingerprint: string, files: readonly NewFile[]): NewFile[] {
  return [
    { path: listPath(dir), content: [fingerprint, ...files.map(({ path }) => basename(path))].join("\n") },
    ...files,
  ];
}

export async function markFinished(dir: string): Promise<void> {
  await rm(listPath(dir), { force: true }).catch(() => undefined);
}

/** Moves away what an unfinished founding left, and returns a notice if there was one. No key is ever deleted. */
export async function setAsideUnfinished(dir: string): Promise<string[]> {
  if (!(await exists(listPath(dir))) || (await exists(databasePath(dir)))) return [];
  const keys = join(dir, "keys");
  const [fingerprint = "", ...names] = (await readFile(listPath(dir), "utf8").catch(cannot("read", listPath(dir))))
    .split("\n")
    .map((line) => basename(line));
  const aside = join(keys, `unfinished-${fingerprint.slice(0, 8)}`);
  await makeFolder(aside);
  for (const name of names) {
    if (await exists(join(keys, name))) await rename(join(keys, name), join(aside, name)).catch(cannot("write", aside));
  }
  await syncFolder(aside).catch(cannot("write", aside));
  await markFinished(dir);
  return [`An earlier init did not finish. Its keys were moved to ${aside}.`];
}
