// How the time and memory of `decree preview` grow with the text. Usage: node bench/typeset.js [FILE.md]

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PEAK } from "./measure.js";

const root = join(import.meta.dirname, "..");
const dir = mkdtempSync(join(tmpdir(), "decree-bench-"));
const sample = readFileSync(process.argv[2] ?? join(root, "examples/market-order.md"), "utf8").replace(
  /^---\n.*?\n---\n/s,
  "",
);
const size = Math.ceil(500_000 / Buffer.byteLength(sample));

// Each copy needs footnote names of its own.
const copies = (count) =>
  Array.from({ length: count * size }, (_, copy) => sample.replaceAll("[^", `[^c${copy}-`)).join("\n\n");
const thai = (count) => "รัฐธรรมนูญแห่งราชอาณาจักรไทยเป็นกฎหมายสูงสุดของประเทศ".repeat(count * 2000);

/** In a process of its own, timed from when the library is loaded and warm, so that start-up flatters no ratio. */
function measure(text, lang) {
  const file = join(dir, "text.md");
  writeFileSync(file, text);
  const program = `
    import { preview } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
    const [dir, file, lang] = process.argv.slice(1);
    await preview(dir, { text: "Warm", lang });
    const start = performance.now();
    const { pages } = await preview(dir, { file, lang, title: "Title", allowMissingFigures: true });
    console.log(JSON.stringify({ pages, seconds: (performance.now() - start) / 1000, megabytes: ${PEAK} }));`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", program, dir, file, lang], {
    encoding: "utf8",
  });
  if (!stdout) throw new Error(stderr);
  return { kilobytes: Buffer.byteLength(text) / 1000, ...JSON.parse(stdout) };
}

const rows = [];
for (const [name, make, lang, counts] of [
  ["Markdown", copies, "de", [1, 10, 20]],
  ["One Thai paragraph", thai, "th", [1, 10]],
]) {
  const results = counts.map((count) => measure(make(count), lang));
  for (const { kilobytes, pages, seconds, megabytes } of results) {
    const round = (value) => Number(value.toFixed(1));
    rows.push({
      name,
      kB: Math.round(kilobytes),
      pages,
      seconds: round(seconds),
      ratio: round(seconds / results[0].seconds),
      MB: Math.round(megabytes),
    });
  }
}
console.table(rows);
rmSync(dir, { recursive: true });
