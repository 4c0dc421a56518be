import { randomBytes } from "node:crypto";
import { constants, copyFile, type FileHandle, link, mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { cannot, fileError, systemCode } from "./read.ts";

export type Content = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** A name in `folder` that nothing else has, and that lists and web servers pass over. */
export function scratchPath(folder: string): string {
  return join(folder, `.decree-${randomBytes(8).toString("hex")}.tmp`);
}

export async function makeFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch(cannot("write", path));
}

/** A new name is durable only once its folder is synced. Windows cannot open a folder, and has no need to. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path, "r");
  await folder.sync().finally(() => folder.close());
}

/** Makes a file that does not exist yet, and returns when it is on the disk. */
export async function writeNew(path: string, content: Content, mode = 0o644): Promise<void> {
  const file = await open(path, "wx", mode);
  try {
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Whatever happens, `path` holds either what it held before or all of `content`. */
export async function writeAtomically(path: string, content: Content, mode?: number): Promise<void> {
  const scratch = scratchPath(dirname(path));
  try {
    await writeNew(scratch, content, mode);
    await rename(scratch, path);
    await syncFolder(dirname(path));
  } catch (error) {
    await rm(scratch, { force: true }).catch(() => undefined);
    throw fileError(error, "write", path);
  }
}

/** Gives a finished file its name, and fails if the name is taken, which a rename would not. */
async function nameNew(scratch: string, path: string): Promise<void> {
  try {
    await link(scratch, path);
  } catch (error) {
    // FAT, as on a USB stick, has no links.
    if (!["EPERM", "ENOTSUP", "ENOSYS"].includes(systemCode(error) ?? "")) throw error;
    await copyFile(scratch, path, constants.COPYFILE_EXCL);
  }
}

export interface NewFile {
  path: string;
  content: Content;
  mode?: number;
}

/** Makes all of the files, in order, or none. It overwrites nothing. */
export async function createAll(files: readonly NewFile[]): Promise<void> {
  const made: string[] = [];
  for (const { path, content, mode } of files) {
    const scratch = scratchPath(dirname(path));
    try {
      await makeFolder(dirname(path));
      await writeNew(scratch, content, mode);
      await nameNew(scratch, path);
      made.push(path);
      await syncFolder(dirname(path));
    } catch (error) {
      await Promise.allSettled(made.map((done) => rm(done)));
      throw fileError(error, "write", path);
    } finally {
      await rm(scratch, { force: true }).catch(() => undefined);
    }
  }
}

/** A file without a name, which is gone when it is closed or the process ends, however it ends. */
export async function openScratch(folder: string): Promise<FileHandle> {
  const path = scratchPath(folder);
  const file = await open(path, "wx+", 0o600).catch(cannot("write", folder));
  await rm(path);
  return file;
}
