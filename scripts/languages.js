// To parse a language's YAML takes longer than to set a page, so the package holds each as JSON too.

import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { writeCompressed } from "./compress.js";

export async function bundleLanguages() {
  mkdirSync("dist/languages");
  for (const file of readdirSync("templates/languages")) {
    const tag = /^([a-z-]+)\.yaml$/.exec(file)?.[1];
    if (!tag) continue;
    const words = parse(readFileSync(`templates/languages/${file}`, "utf8"), { schema: "failsafe" });
    await writeCompressed(`dist/languages/${tag}.json`, JSON.stringify(words));
  }
}
