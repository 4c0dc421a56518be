// Measures each job and its baseline in one run, and prints the table of docs/scale.md.
// Usage: npm run bench -- [--keep DIR] [--sizes SMALL,LARGE] [--entries N] [PART...]

import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { audit } from "./audit.js";
import { desk } from "./desk.js";
import { republish, search } from "./gazette.js";
import { long, many, real } from "./issuing.js";
import { annex, batch, single } from "./jobs.js";
import { mirror } from "./mirror.js";
import { pages } from "./pages.js";
import { postgres } from "./postgres.js";
import { publishing } from "./publishing.js";
import { scale } from "./scale.js";
import { serving } from "./serving.js";
import { token } from "./token.js";

const PARTS = {
  single,
  batch,
  real,
  many,
  long,
  scale,
  audit,
  mirror,
  postgres,
  annex,
  pages,
  token,
  desk,
  republish,
  search,
  publishing,
  serving,
};
const { values, positionals } = parseArgs({
  options: { keep: { type: "string" }, sizes: { type: "string" }, entries: { type: "string" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(PARTS).join(", ")}`);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log("| Job | Ours | Baseline | Result | Target | |\n| --- | --- | --- | --- | --- | --- |");
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  // Only the large registers are worth keeping: they take most of the time.
  const kept =
    ["scale", "audit", "mirror", "desk", "publishing", "serving"].includes(name) && values.keep && resolve(values.keep);
  const dir = kept || mkdtempSync(join(tmpdir(), "decree-bench-"));
  mkdirSync(dir, { recursive: true });
  try {
    await PARTS[name](dir, values);
  } finally {
    if (!kept) rmSync(dir, { recursive: true });
  }
}
