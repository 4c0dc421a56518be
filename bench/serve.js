// Holds 100 connections to `decree serve` on loopback for 30 seconds while decrees are issued. Usage: node bench/serve.js

import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { found, issue } from "../dist/index.js";

const [CONNECTIONS, SECONDS, ENTRIES] = [100, Number(process.argv[2] ?? 30), 120];
const program = join(import.meta.dirname, "../dist/decree.js");
const dir = mkdtempSync(join(tmpdir(), "decree-bench-"));
const passphrase = "bench";
const textOf = (number) =>
  `# Market Order ${number}\n\n${"(1) The market officer may close the market, or any part of it.\n\n".repeat(40)}`;
await found(dir, { office: "Bench", passphrase });
writeFileSync(join(dir, "map.bin"), randomBytes(3e6));
const ordinances = Array.from({ length: ENTRIES }, (_, index) => ({
  text: textOf(index),
  annex: index === 0 ? [join(dir, "map.bin")] : [],
}));
await issue(dir, ordinances, { passphrase });

const server = spawn(process.execPath, [program, "serve", "--port", "0"], {
  cwd: dir,
  stdio: ["ignore", "pipe", "inherit"],
});
const [url] = /http\S+/.exec(String((await once(server.stdout, "data"))[0]));
const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
const end = Date.now() + 1000 * SECONDS;
const tally = { requests: 0, errors: 0, issued: 0 };
const times = [];

function pathFor(turn) {
  const ordinal = 1 + (turn % ENTRIES);
  const paths = [
    "",
    `${ordinal}/`,
    `${ordinal}/ordinance-${ordinal}.pdf`,
    `api/entries/${ordinal}.json`,
    "api/head.json",
    "all/1.html",
    `search?q=order+${ordinal}`,
  ];
  return turn % 97 === 0 ? "1/annex.zip" : paths[turn % paths.length];
}

async function reader() {
  while (Date.now() < end) {
    const start = performance.now();
    try {
      const [response] = await once(get(url + pathFor(tally.requests++), { agent }), "response");
      let size = 0;
      for await (const chunk of response) size += chunk.length;
      if (response.statusCode !== 200 || size !== Number(response.headers["content-length"])) tally.errors++;
    } catch {
      tally.errors++;
    }
    times.push(performance.now() - start);
  }
}

async function official() {
  const env = { ...process.env, DECREE_PASSPHRASE: passphrase };
  while (Date.now() < end) {
    writeFileSync(join(dir, "next.md"), textOf(ENTRIES + tally.issued));
    const [status] = await once(
      spawn(process.execPath, [program, "issue", "next.md", "--yes"], { cwd: dir, env, stdio: "ignore" }),
      "exit",
    );
    tally[status === 0 ? "issued" : "errors"]++;
  }
}

const megabytes = [];
const sampler = setInterval(
  () => megabytes.push(Math.round(execFileSync("ps", ["-o", "rss=", "-p", String(server.pid)]) / 1024)),
  (1000 * SECONDS) / 6,
);
await Promise.all([official(), ...Array.from({ length: CONNECTIONS }, reader)]);
clearInterval(sampler);
agent.destroy();
server.kill();
await once(server, "exit");
rmSync(dir, { recursive: true });

const percentile = (share) => Math.round(times.sort((a, b) => a - b)[Math.floor(share * times.length)]);
console.log({ ...tally, medianMs: percentile(0.5), p99Ms: percentile(0.99), serverMB: megabytes });
process.exitCode = tally.errors > 0 ? 1 : 0;
