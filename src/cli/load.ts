// Loads the command's bundled parts, with the bytecode that the build compiled from them if it ran on this very Node.
// Compiling takes longer than most commands do. Without dist/command/compiled they run the same, from their source.

import type { Script } from "node:vm";

const { createHash } = process.getBuiltinModule("node:crypto");
const { readFileSync } = process.getBuiltinModule("node:fs");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const vm = process.getBuiltinModule("node:vm");
const requireOutside = process.getBuiltinModule("node:module").createRequire(import.meta.url);

export const COMPILED: URL = new URL(`command/compiled/${process.version}-${process.arch}/`, import.meta.url);
export const parts: Map<string, { script: Script; exports: object }> = new Map();

/** Each file of bytecode opens with this. Node would run bytecode that is damaged, or is for another source of that length. */
export function checksum(source: Uint8Array, bytecode: Uint8Array): Buffer {
  return createHash("sha256").update(source).update(bytecode).digest();
}

function bytecodeOf(name: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(new URL(name, COMPILED));
    return checksum(source, file.subarray(32)).equals(file.subarray(0, 32)) ? file.subarray(32) : undefined;
  } catch {
    return undefined;
  }
}

/** `name` is as the parts name each other: `./main.js`. Any other is a package, or one of Node's own modules. */
export function load(name: string): object {
  if (!name.startsWith("./")) return requireOutside(name);
  const known = parts.get(name);
  if (known) return known.exports;
  const url = new URL(`command/${name}`, import.meta.url);
  const source = readFileSync(url);
  const script = new vm.Script(source.toString("latin1"), {
    filename: fileURLToPath(url),
    cachedData: bytecodeOf(name, source),
  });
  const part = { script, exports: {} };
  parts.set(name, part);
  script.runInThisContext()(part, load, url.href, (outside: string) => import(outside));
  return part.exports;
}
