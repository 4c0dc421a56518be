import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const PROGRAM = join(import.meta.dirname, "../dist/decree.js");
export const passphrase = "only a benchmark";

/** Runs a program to its end, and gives the milliseconds that it took. A run that fails measures nothing. */
export function time(command, args, { cwd, env = {} } = {}) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, DECREE_PASSPHRASE: passphrase, DECREE_DB: undefined, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command} ${args.slice(0, 4).join(" ")} failed: ${error ?? stderr + stdout}`);
  return performance.now() - start;
}

export function decree(cwd, args, env) {
  return time(process.execPath, [PROGRAM, ...args], { cwd, env });
}

/**
 * An expression for the most memory that its process has held, in MB, all of its threads together. On Linux, maxRSS
 * starts at what the parent holds, which may be far more.
 */
export const PEAK = `(process.platform === "linux"
  ? process.getBuiltinModule("fs").readFileSync("/proc/self/status", "utf8").match(/VmHWM:\\s*(\\d+)/)[1]
  : process.resourceUsage().maxRSS) * 1024 / 1e6`;

export function withMemory(cwd, args, program = PROGRAM) {
  const file = join(cwd, "peak");
  const hook = `import { writeFileSync } from "node:fs";
    process.on("exit", () => writeFileSync(${JSON.stringify(file)}, String(${PEAK})));`;
  const ms = time(
    process.execPath,
    ["--import", `data:text/javascript,${encodeURIComponent(hook)}`, program, ...args],
    { cwd },
  );
  return { ms, megabytes: Number(readFileSync(file, "utf8")) };
}

/** The median of each job's times. They take turns, so that a busy moment of the machine falls on all alike. */
export function medians(rounds, ...jobs) {
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) for (const [index, job] of jobs.entries()) times[index].push(job(round));
  return times.map((all) => all.toSorted((a, b) => a - b)[Math.floor(rounds / 2)]);
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");
export const inTime = (ms) => (ms < 2000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);

function row(...cells) {
  const holds = cells.pop();
  console.log(`| ${cells.join(" | ")} | ${holds ? "holds" : "**missed**"} |`);
}

/** A figure that has no target. */
export function plain(job, ours) {
  console.log(`| ${job} | ${inTime(ours)} | | | | |`);
}

/** Two figures that have no target. */
export function beside(job, ours, baseline) {
  console.log(`| ${job} | ${inTime(ours)} | ${inTime(baseline)} | ${figure(ours / baseline)} times | | |`);
}

export function faster(job, ours, baseline, target) {
  row(
    job,
    inTime(ours),
    inTime(baseline),
    `${figure(baseline / ours)} times faster`,
    target,
    baseline / ours >= target,
  );
}

export function within(job, ours, baseline, target) {
  row(job, inTime(ours), inTime(baseline), `${figure(ours / baseline)} times`, target, ours / baseline <= target);
}

export function under(job, ours, value, unit, target) {
  row(job, ours === undefined ? "" : inTime(ours), "", `${figure(value)} ${unit}`, target, value < target);
}
