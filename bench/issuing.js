// Issuing real texts, issuing very many, and typesetting a very long one.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RELEASE, releasedProgram } from "./baseline.js";
import { decree as madeUp } from "./decrees.js";
import { INIT } from "./jobs.js";
import { decree, faster, medians, time, under, withMemory } from "./measure.js";

const numbersTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const inWords = (count) => count.toLocaleString("en");

/** Somebody else's text, which is not in the repository. Without it, the row says why it has no figures. */
function outsideText(name, job) {
  const path = join(process.env.DECREE_OUTSIDE_DATA ?? "", "decrees", name);
  if (process.env.DECREE_OUTSIDE_DATA && existsSync(path)) return readFileSync(path, "utf8");
  console.log(`| ${job} | | | Skipped: DECREE_OUTSIDE_DATA names no folder with decrees/${name} | | |`);
  return undefined;
}

/** The same words, headings and emphasis. It knows only as much Markdown as the one text has. */
function asLatex(markdown) {
  const body = markdown
    .replace(/\[([^\]]+)\]\([^)]+\)/g, "$1")
    .replace(/[&%$_]|(?<=\w)#/g, "\\$&")
    .replace(/\*\*(.+?)\*\*/g, "\\textbf{$1}")
    .replace(/\*(.+?)\*/g, "\\emph{$1}")
    .replace(/^(#+) (.*)/gm, (_, marks, words) => `\\${"sub".repeat(marks.length - 1)}section*{${words}}`)
    .replace(/^---$/gm, "\\medskip\\hrule\\medskip")
    .replace(/^- /gm, "\\par -- ");
  return `\\documentclass[11pt,a4paper]{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

export function real(dir, { entries = 1000 }) {
  const count = Number(entries);
  const job = `Issue ${inWords(count)} real texts, for each, against \`pdflatex\``;
  const text = outsideText("en-us-executive-order-13642.md", job);
  if (!text) return;
  const files = numbersTo(count).map((number) => {
    writeFileSync(join(dir, `${number}.md`), text.replaceAll("13642", 20_000 + number));
    return `${number}.md`;
  });
  writeFileSync(join(dir, "order.tex"), asLatex(text));
  const pdflatex = () => time("pdflatex", ["-interaction=batchmode", "order.tex"], { cwd: dir });
  // Its first run may have fonts to make.
  pdflatex();
  const runs = Math.min(count, 20);
  const [ours, latex] = medians(
    3,
    (round) => {
      decree(dir, [...INIT, "--dir", `office-${round}`]);
      return decree(dir, ["issue", ...files, "--yes", "--dir", `office-${round}`]) / count;
    },
    () => numbersTo(runs).reduce((sum) => sum + pdflatex(), 0) / runs,
  );
  faster(job, ours, latex, 20);
}

export function many(dir, { entries = 20_000 }) {
  const files = numbersTo(Number(entries)).map((number) => {
    writeFileSync(join(dir, `${number}.md`), madeUp(number, 1).markdown);
    return `${number}.md`;
  });
  decree(dir, [...INIT, "--dir", "office"]);
  const { ms, megabytes } = withMemory(dir, ["issue", ...files, "--yes", "--dir", "office"]);
  under(`Issue ${inWords(files.length)} of one page in one command`, ms, megabytes, "MB", 400);
}

/** Here `--entries` counts the copies of the regulation, which has 511 kB. */
export function long(dir, { entries = 20 }) {
  const sample = outsideText("de-fahrerlaubnis-verordnung-large.md", "Typeset 10 MB of text");
  if (!sample) return;
  // Each copy needs footnote names of its own.
  const copies = numbersTo(Number(entries)).map((copy) =>
    sample.replace(/^---\n.*?\n---\n/s, "").replaceAll("[^", `[^c${copy}-`),
  );
  const text = copies.join("\n\n");
  writeFileSync(join(dir, "long.md"), text);
  const peaks = [0, 0];
  const turns = [undefined, releasedProgram()].map((program, index) => {
    mkdirSync(join(dir, String(index)));
    const args = [
      "preview",
      "../long.md",
      "--lang",
      "de",
      "--title",
      "Title",
      "--allow-missing-figures",
      "--out",
      "p.pdf",
    ];
    return () => {
      const { ms, megabytes } = withMemory(join(dir, String(index)), args, program);
      peaks[index] = Math.max(peaks[index], megabytes);
      return ms;
    };
  });
  const [ours, baseline] = medians(3, ...turns);
  const job = `Typeset ${(Buffer.byteLength(text) / 1e6).toFixed(1)} MB of text`;
  faster(`${job}, against ${RELEASE}`, ours, baseline, 2);
  const half = Math.round(peaks[1] / 2);
  under(`The same, memory, against half of ${inWords(2 * half)} MB`, undefined, peaks[0], "MB", half);
}
