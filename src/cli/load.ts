// Loads the command's bundled parts, with the bytecode that the build compiled from them if it ran on this very Node.
// Compiling takes longer than most commands do. Without dist/command/compiled they run the same, from their source.

import type { Script } from "node:vm";

const { readFileSync } = process.getBuiltinModule("node:fs");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const vm = process.getBuiltinModule("node:vm");
const requireOutside = process.getBuiltinModule("node:module").createRequire(import.meta.url);

export const COMPILED: URL = new URL(`command/compiled/${process.version}-${process.arch}/`, import.meta.url);
export const parts: Map<string, { script: Script; exports: object }> = new Map();

function bytecodeOf(name: string): Buffer | undefined {
  try {
    return readFileSync(new URL(name, COMPILED));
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
  const script = new vm.Script(readFileSync(url, "latin1"), {
    filename: fileURLToPath(url),
    cachedData: bytecodeOf(name),
  });
  const part = { script, exports: {} };
  parts.set(name, part);
  script.runInThisContext()(part, load, url.href, (outside: string) => import(outside));
  return part.exports;
}
