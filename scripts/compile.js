// Runs the main job once, and keeps the bytecode that Node compiled for it. See src/cli/load.ts.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import v8 from "node:v8";
import { COMPILED, checksum, load, parts } from "../dist/load.js";

// Bytecode is stamped with the flags that are set when it is saved, and must have those that the command starts with.
v8.setFlagsFromString = () => undefined;

const [home, example] = [process.cwd(), resolve("examples/market-order.md")];
const dir = mkdtempSync(join(tmpdir(), "decree-build-"));
process.chdir(dir);
Object.assign(process.env, { DECREE_PASSPHRASE: "only for the build", DECREE_DB: "" });
try {
  for (const argv of [
    ["init", "--name", "Example Town Council", "--url", "https://laws.example.org", "--yes"],
    ["issue", example, "--yes"],
    ["extract", "1"],
    ["verify", "extracts/1/ordinance-1.pdf", "--trust", "keys/trust.json"],
    ["show", "1"],
    ["audit"],
    ["publish", "gazette"],
  ]) {
    if ((await load("./main.js").main(argv)) !== 0) throw new Error(`decree ${argv[0]} failed`);
  }
  mkdirSync(COMPILED, { recursive: true });
  for (const [name, { script }] of parts) {
    const [source, bytecode] = [readFileSync(join(home, "dist/command", name)), script.createCachedData()];
    writeFileSync(new URL(name, COMPILED), Buffer.concat([checksum(source, bytecode), bytecode]));
  }
} finally {
  process.chdir(home);
  rmSync(dir, { recursive: true });
}
