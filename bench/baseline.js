// The release that targets are measured against. DECREE_BASELINE names a folder where it is built already.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { time } from "./measure.js";

export const RELEASE = "d2b2681";

let program;

export function built(commit) {
  const dir = mkdtempSync(join(tmpdir(), "decree-baseline-"));
  process.on("exit", () => rmSync(dir, { recursive: true }));
  const skip = commit === RELEASE ? " To skip this, set DECREE_BASELINE to a folder that has it built." : "";
  console.error(`Building ${commit}.${skip}`);
  const archive = join(dir, "release.tar");
  execFileSync("git", ["archive", "--output", archive, commit], { cwd: join(import.meta.dirname, "..") });
  execFileSync("tar", ["-xf", archive], { cwd: dir });
  // Its `prepare` script builds it.
  execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: dir, stdio: ["ignore", "ignore", "inherit"] });
  return dir;
}

export function releasedProgram() {
  program ??= resolve(process.env.DECREE_BASELINE || built(RELEASE), "dist/decree.js");
  if (!existsSync(program)) throw new Error(`${program} is not there. Build release ${RELEASE} in that folder.`);
  return program;
}

/** Runs the release's command, and gives the milliseconds that it took. */
export function released(cwd, args) {
  return time(process.execPath, [releasedProgram(), ...args], { cwd });
}
