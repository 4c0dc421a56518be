// Node's engine is tuned for a server that runs for days. A command knows the size of its job before it starts.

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
    // The reader will say what is wrong with it.
    return false;
  }
}

/** Node 20 spends a fifth of a job's processor time optimising code that is hardly run again. It changes only time. */
export function optimiseLater(): void {
  // Later engines do not know this flag, and would print an error.
  if (process.versions.node.startsWith("20.")) v8.setFlagsFromString("--interrupt-budget=600000");
}

/** Node lets garbage grow to three times what is in use. */
export function collectSooner(): void {
  v8.setFlagsFromString("--heap-growing-percent=20");
}

/** Tunes the engine for typesetting these files. It changes only time and memory. */
export function tuneFor(files: readonly string[]): void {
  optimiseLater();
  if (files.length < LARGE_BATCH) v8.setFlagsFromString("--wasm-tiering-budget=200000000");
  if (files.length >= BULKY.files || files.some(isLong)) collectSooner();
}
