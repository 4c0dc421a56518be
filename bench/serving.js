// How many answers `serve` gives in a second, and how long a reader waits while the register is written.

import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { releasedProgram } from "./baseline.js";
import { decree as madeUp } from "./decrees.js";
import { PROGRAM, passphrase, under } from "./measure.js";
import { scratchIn, sharedOffice } from "./offices.js";

const CONNECTIONS = 32;
const SERVE = ["serve", "--port", "0"];
const WORDS = "market harbour licence permit record notice premises goods insurance vehicles".split(" ");

function rate(job, ours, baseline, target) {
  const [mine, theirs] = [ours, baseline].map((count) => `${Math.round(count).toLocaleString("en")} a second`);
  const verdict = ours / baseline >= target ? "holds" : "**missed**";
  console.log(
    `| ${job} | ${mine} | ${theirs} | ${(ours / baseline).toPrecision(3)} times as many | ${target} | ${verdict} |`,
  );
}

async function withServer(cwd, args, job) {
  const env = { ...process.env, DECREE_DB: undefined };
  const server = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  const [agent, ended] = [new Agent({ keepAlive: true }), once(server, "exit")];
  try {
    const [said] = await Promise.race([once(server.stdout, "data"), ended]);
    const [url] = /http\S+/.exec(String(said));
    return await job(async (path) => {
      const [response] = await once(get(url + path, { agent }), "response");
      const chunks = [];
      await once(
        response.on("data", (chunk) => chunks.push(chunk)),
        "end",
      );
      if (response.statusCode !== 200) throw new Error(`${path} was answered with ${response.statusCode}`);
      return chunks;
    });
  } finally {
    agent.destroy();
    server.kill();
    await ended;
  }
}

/** Each path is asked for once, of a server that has just started. */
function perSecond(cwd, args, paths) {
  return withServer(cwd, args, async (read) => {
    const [left, start] = [paths.values(), performance.now()];
    const reader = async () => {
      for (const path of left) await read(path);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, reader));
    return (1000 * paths.length) / (performance.now() - start);
  });
}

/** In no order, so that nothing is gained from a neighbour. */
function scattered(items) {
  const keyed = items.map((item, index) => ({ item, key: Math.imul(index + 1, 2654435761) >>> 0 }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** The longest that one reader waits for one page after another, while `decree issue` runs with these arguments. */
function longestWait(office, size, args) {
  return withServer(office, [PROGRAM, ...SERVE], async (read) => {
    await read("");
    const env = { ...process.env, DECREE_PASSPHRASE: passphrase, DECREE_DB: undefined };
    const official = spawn(process.execPath, [PROGRAM, "issue", ...args, "--yes"], {
      cwd: office,
      env,
      stdio: "ignore",
    });
    let longest = 0;
    for (let turn = 0; official.exitCode === null && official.signalCode === null; turn++) {
      const start = performance.now();
      await read(`${1 + (turn % size)}/`);
      longest = Math.max(longest, performance.now() - start);
      await sleep(20);
    }
    if (official.exitCode !== 0) throw new Error("decree issue failed");
    return longest;
  });
}

async function whileIssuing(office, size, scratch) {
  const copy = join(scratch, "office");
  cpSync(office, copy, { recursive: true });
  mkdirSync(join(copy, "texts"));
  let number = size;
  const texts = (count) =>
    Array.from({ length: count }, () => {
      writeFileSync(join(copy, `texts/${++number}.md`), madeUp(number, 2).markdown);
      return `texts/${number}.md`;
    });
  const measure = async (what, args) =>
    under(`Serve while ${what} is entered, longest wait`, undefined, await longestWait(copy, size, args), "ms", 1000);
  for (const count of [Math.ceil(size / 10), size])
    await measure(`a batch of ${count.toLocaleString("en")}`, texts(count));
  const megabytes = Math.ceil(size / 5);
  for (let written = 0; written < megabytes; written++) appendFileSync(join(scratch, "map.bin"), randomBytes(1e6));
  await measure(`an annex of ${megabytes.toLocaleString("en")} MB`, [...texts(1), "--annex", join(scratch, "map.bin")]);
}

export async function serving(dir, { entries = 5000 }) {
  const size = Number(entries);
  const office = await sharedOffice(dir, size);
  const ordinals = Array.from({ length: size }, (_, index) => index + 1);
  const compare = async (job, paths) => {
    // The first run may have to fetch the register from the disk, where the release then finds it in memory.
    const runs = [];
    while (runs.length < 3) runs.push(await perSecond(office, [PROGRAM, ...SERVE], paths));
    rate(job, runs.sort((a, b) => a - b)[1], await perSecond(office, [releasedProgram(), ...SERVE], paths), 5);
  };
  await compare(
    "Serve different pages and PDFs",
    scattered(ordinals.flatMap((ordinal) => [`${ordinal}/`, `${ordinal}/ordinance-${ordinal}.pdf`])),
  );
  // No two are the same. Most have a word and a figure, and one in five has only words that most entries have.
  const queryOf = (turn) =>
    turn % 5 === 0
      ? Array.from(String(turn / 5).padStart(3, "0"), (digit) => WORDS[digit]).join("+")
      : `${WORDS[turn % 7]}+${2 + (turn % 900)}`;
  await compare(
    "Serve searches",
    ordinals.slice(0, Math.ceil(size / 2)).map((turn) => `search?q=${queryOf(turn)}`),
  );

  await scratchIn(dir, async (scratch) => {
    const again = Array(10 * size).fill("1/index.html");
    mkdirSync(join(scratch, "1"));
    writeFileSync(
      join(scratch, again[0]),
      Buffer.concat(await withServer(office, [PROGRAM, ...SERVE], (read) => read(again[0]))),
    );
    const bare = await perSecond(scratch, [join(import.meta.dirname, "bare-server.js"), scratch], again);
    rate("Serve one page again and again", await perSecond(office, [PROGRAM, ...SERVE], again), bare, 0.5);
    await whileIssuing(office, size, scratch);
  });
}
