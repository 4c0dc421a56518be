// Writing thousands of small files. To hand a call to another thread costs more than to open or write such a file, so
// those are done in this one. Only the syncs wait for the disk, and they run beside the making of the next files.

import { closeSync, fsync, openSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { type Content, isFolderUnsyncable } from "./write.ts";

/**
 * Neighbours share the blocks that list them, so syncing many together takes half the work of syncing each as it is
 * written. Each is open until then.
 */
const SYNCED_TOGETHER = 64;
const JOINED_BYTES = 2 ** 20;
const sync = promisify(fsync);

export interface Writer {
  /** Makes a file that does not exist yet. */
  writeNew(path: string, content: Content): Promise<void>;
  /** Call it once the folder has all of its names. */
  syncFolder(path: string): Promise<void>;
}

function chunksOf(content: Content): Iterable<string | Uint8Array> | AsyncIterable<Uint8Array> {
  if (typeof content === "string" || content instanceof Uint8Array) return [content];
  const isSmall = Array.isArray(content) && content.reduce((sum, { length }) => sum + length, 0) <= JOINED_BYTES;
  return isSmall ? [Buffer.concat(content)] : content;
}

/** All that `job` gives the writer is on the disk when this returns, and not before. Nothing is left under way if it throws. */
export async function writeMany<T>(job: (writer: Writer) => Promise<T>): Promise<T> {
  const unsynced: [file: number, isHarmless?: (error: unknown) => boolean][] = [];
  let underWay: Promise<unknown> | undefined;
  const failures: unknown[] = [];
  const syncWritten = async (): Promise<void> => {
    const before = underWay;
    const synced = unsynced.splice(0).map(([file, isHarmless]) =>
      sync(file)
        .catch((error: unknown) => isHarmless?.(error) || failures.push(error))
        .then(() => closeSync(file))
        .catch((error: unknown) => failures.push(error)),
    );
    underWay = Promise.all([before, ...synced]).then(() => undefined);
    await before;
  };
  const syncAndClose = async (file: number, isHarmless?: (error: unknown) => boolean): Promise<void> => {
    if (unsynced.push([file, isHarmless]) >= SYNCED_TOGETHER) await syncWritten();
    if (failures.length > 0) throw failures[0];
  };
  const result = await job({
    async writeNew(path, content) {
      const file = openSync(path, "wx", 0o644);
      try {
        for await (const chunk of chunksOf(content)) writeFileSync(file, chunk);
      } catch (error) {
        closeSync(file);
        throw error;
      }
      await syncAndClose(file);
    },
    async syncFolder(path) {
      if (process.platform !== "win32") await syncAndClose(openSync(path, "r"), isFolderUnsyncable);
    },
  }).finally(() => syncWritten().then(() => underWay));
  if (failures.length > 0) throw failures[0];
  return result;
}
