import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import sqlite3 from "sqlite3";
import { extract, found, issue } from "../../src/index.ts";
import { folder } from "./scratch.ts";

export const passphrase = "a passphrase for tests";
export const OFFICE = "Example Town Council";
export const PROGRAM = resolve("dist/decree.js");

/** A new register with a short ordinance for each text. */
export async function office(texts: string[] = [], options = {}) {
  const dir = folder();
  await found(dir, { office: OFFICE, official: "Town Clerk", origin: "laws.example.org", passphrase, ...options });
  await issueTexts(dir, texts);
  return dir;
}

export function issueTexts(dir: string, texts: string[], more = {}) {
  return issue(
    dir,
    texts.map((text) => ({ text, ...more })),
    { passphrase },
  );
}

export function copyOf(dir: string) {
  const copy = folder();
  cpSync(dir, copy, { recursive: true });
  return copy;
}

export async function extractFile(dir: string, ordinal: number) {
  return (await extract(dir, [ordinal], { out: folder() }))[0].pdf;
}

export async function extractBytes(dir: string, ordinal: number) {
  return readFileSync(await extractFile(dir, ordinal));
}

export const trustOf = (dir: string) => readFileSync(join(dir, "keys/trust.json"));
export const databaseOf = (dir: string) => readFileSync(join(dir, "register.db"));

export function sql(dir: string, statement: string, values: unknown[] = []): Promise<Record<string, unknown>[]> {
  const db = new sqlite3.Database(join(dir, "register.db"));
  return new Promise((done, fail) =>
    db.all(statement, values, (error, rows) => db.close(() => (error ? fail(error) : done(rows)))),
  );
}

/** A copy of the register, edited as someone with the file could. */
export async function tampered(dir: string, ...statements: string[]) {
  const copy = copyOf(dir);
  for (const { name } of await sql(copy, "SELECT name FROM sqlite_master WHERE type = 'trigger'"))
    await sql(copy, `DROP TRIGGER ${name}`);
  for (const statement of statements) await sql(copy, statement);
  return copy;
}

/** Runs the built command in `cwd`. */
export function decree(cwd: string, args: string[], env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, DECREE_PASSPHRASE: passphrase, ...env },
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** Starts the built command in `cwd`, and does not wait for it. */
export function start(cwd: string, args: string[], env = {}, [program, ...first] = [process.execPath, PROGRAM]) {
  return spawn(program, [...first, ...args], {
    cwd,
    env: { ...process.env, DECREE_PASSPHRASE: passphrase, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
}

export async function finished(child: ChildProcess) {
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, signal, stdout, stderr };
}
