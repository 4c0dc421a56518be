import { createCipheriv } from "node:crypto";
import { appendFileSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { built, RELEASE, released } from "./baseline.js";
import { decree as madeUp } from "./decrees.js";
import { beside, decree, faster, medians, time, under, withMemory } from "./measure.js";

export const INIT = ["init", "--name", "Example Town Council", "--url", "https://laws.example.org"];
const extractOf = (ordinal) => `extracts/${ordinal}/ordinance-${ordinal}.pdf`;

function write(dir, number) {
  const { markdown, latex } = madeUp(number);
  writeFileSync(join(dir, `${number}.md`), markdown);
  writeFileSync(join(dir, `${number}.tex`), latex);
  return `${number}.md`;
}

/** The release's commands, without the bytecode loader and the patches to `yargs` that it started with. */
const PLAIN_START = "65739a5";

export function single(dir) {
  const program = join(built(PLAIN_START), "dist/decree.js");
  const earlier = (cwd, args) => time(process.execPath, [program, ...args], { cwd });
  const sides = [decree, earlier].map((run, index) => {
    const office = join(dir, String(index));
    mkdirSync(office);
    run(office, INIT);
    run(office, ["issue", write(office, 1), "--yes"]);
    run(office, ["extract", "1"]);
    return (args) => run(office, args(office));
  });
  under("Size of a three-page extract", undefined, statSync(join(dir, "0", extractOf(1))).size / 1000, "KB", 60);
  const jobs = {
    Verify: () => ["verify", extractOf(1), "--trust", "keys/trust.json"],
    Extract: () => ["extract", "1"],
    Issue: (office, round) => ["issue", write(office, round + 2), "--yes"],
  };
  for (const [job, args] of Object.entries(jobs)) {
    const turns = sides.map((side) => (round) => side((office) => args(office, round)));
    beside(`${job} one, beside ${PLAIN_START}`, ...medians(21, ...turns));
  }
}

export function batch(dir) {
  const numbers = Array.from({ length: 1000 }, (_, index) => index + 1);
  const files = numbers.map((number) => write(dir, number));
  /** The mean of 40 runs, on other files in each round. */
  const each = (round, run) => numbers.slice(40 * round, 40 * round + 40).reduce((sum, one) => sum + run(one), 0) / 40;
  const pdflatex = (number) => time("pdflatex", ["-interaction=batchmode", `${number}.tex`], { cwd: dir });
  // Its first run may have fonts to make.
  pdflatex(1);
  const issuing = (run, name) => (round) => {
    run(dir, [...INIT, "--dir", `${name}-${round}`]);
    return run(dir, ["issue", ...files, "--yes", "--dir", `${name}-${round}`]) / 1000;
  };
  const [issue, latex, issued] = medians(
    3,
    issuing(decree, "office"),
    (round) => each(round, pdflatex),
    issuing(released, "released"),
  );
  faster("Issue 1,000, for each", issue, latex, 15);
  beside(`The same, beside ${RELEASE}`, issue, issued);

  const office = join(dir, "office-0");
  decree(office, ["extract", "--all"]);
  const verifying = (run) => () =>
    run(office, ["verify", ...numbers.map(extractOf), "--trust", "keys/trust.json"]) / 1000;
  const [verify, pdfsig, verified] = medians(
    5,
    verifying(decree),
    (round) => each(round, (number) => time("pdfsig", ["-nocert", extractOf(number)], { cwd: office })),
    verifying(released),
  );
  faster("Verify 1,000, for each", verify, pdfsig, 15);
  beside(`The same, beside ${RELEASE}`, verify, verified);
}

export function annex(dir) {
  const noise = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16));
  for (let size = 0; size < 3e9; size += 1e7) appendFileSync(join(dir, "survey.bin"), noise.update(Buffer.alloc(1e7)));
  mkdirSync(join(dir, "office"));
  decree(dir, [...INIT, "--dir", "office"]);
  for (const [job, args, spent] of [
    ["Issue", ["issue", write(dir, 1), "--annex", "survey.bin", "--yes", "--dir", "office"], "survey.bin"],
    ["Extract", ["extract", "1", "--dir", "office"], "office/extracts"],
    ["Audit", ["audit", "--dir", "office"]],
    ["Mirror", ["mirror", "office", "--trust", "office/keys/trust.json", "--dir", "mirror"]],
  ]) {
    const { ms, megabytes } = withMemory(dir, args);
    under(`${job} a 3 GB annex`, ms, megabytes, "MB", 300);
    if (spent) rmSync(join(dir, spent), { recursive: true });
  }
}
