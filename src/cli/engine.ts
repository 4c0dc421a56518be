// The engine's settings are those of the whole process, so the command changes them and the library never does.
// They change only time and memory.

import { statSync } from "node:fs";
import v8 from "node:v8";

/** For fewer, optimising HarfBuzz does not pay, and Node would spend a quarter of a second finishing it before it exits. */
const LARGE_BATCH = 20;
/** From these sizes on, collecting garbage sooner is worth the time. */
const BULKY = { files: 2000, bytes: 2 * 2 ** 20 };

function isLong(file: string): boolean {
  try {
    return statSync(file).size >= BULKY.bytes;
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** For a job that runs much code and makes many objects, few of which last. */
export function tuneForWork(): void {
  // Later engines do not know all of these flags, and would print an error.
  if (!process.versions.node.startsWith("20.")) return;
  // Node 20 spends a fifth of the processor time optimising code that is hardly run again.
  v8.setFlagsFromString("--interrupt-budget=600000");
  // After one long table, it would take all lines for lasting, and make them where they are costly to collect.
  v8.setFlagsFromString("--no-allocation-site-pretenuring");
}

/** Node lets garbage grow to three times what is in use. */
export function collectSooner(percent = 20): void {
  v8.setFlagsFromString(`--heap-growing-percent=${percent}`);
}

/** Tunes the engine for typesetting these files. */
export function tuneFor(files: readonly string[]): void {
  tuneForWork();
  if (files.length < LARGE_BATCH) v8.setFlagsFromString("--wasm-tiering-budget=200000000");
  if (files.length >= BULKY.files) collectSooner();
  else if (files.some(isLong)) collectSooner(50);
}
