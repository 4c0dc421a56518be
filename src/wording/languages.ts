// One file a language: the package's in templates/languages, and an office's own in the same place in its folder.

import { readdirSync, readFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { InputError } from "../core/format/errors.ts";
import { isRecord } from "../core/format/schema.ts";
import { readLanguage } from "../document/language.ts";
import { packagePath } from "../platform/files/package.ts";
import { cannot, exists } from "../platform/files/read.ts";
import { closestTags } from "./tags.ts";
import { checkText, type Keys, PAGE_KEYS, placeholdersIn, TEXT_KEYS, TYPE_KEYS } from "./wording.ts";
import { mistake, readTemplateFile, type TemplateFile } from "./yaml-file.ts";

export const BUILT_IN_TYPES = ["charter", "declaration", "order"] as const;
export const SECTIONS = [...BUILT_IN_TYPES, "pages", "texts", "gazette", "checker", "desk"] as const;

export type SectionName = (typeof SECTIONS)[number];
export type Section = ReadonlyMap<string, string>;

/** An office's own language files, by their tags in lower case. */
export type OwnLanguages = ReadonlyMap<string, OwnLanguage>;

export interface OwnLanguage {
  lang: string;
  name?: string;
  sections: Partial<Record<SectionName, Section>>;
}

let tags: string[] | undefined;
const files = new Map<string, Record<string, unknown>>();
const sections = new Map<string, Section>();

export function builtInTags(): string[] {
  tags ??= readdirSync(packagePath("templates", "languages"))
    .flatMap((file) => /^([a-z-]+)\.yaml$/.exec(file)?.[1] ?? [])
    .sort();
  return tags;
}

/** What is under one of a file's topmost keys, as the build has parsed it. */
function builtInPart(tag: string, key: string): unknown {
  if (!builtInTags().includes(tag)) return undefined;
  const path = packagePath("dist", "languages", `${tag}.json.br`);
  const parts = files.get(tag) ?? JSON.parse(brotliDecompressSync(readFileSync(path)).toString());
  files.set(tag, parts);
  return parts[key];
}

/** The language's own name for itself. */
export function builtInName(tag: string): string | undefined {
  const name = builtInPart(tag, "name");
  return typeof name === "string" ? name : undefined;
}

/** Empty if there is no such language, or it has no such section. */
export function builtInSection(tag: string, name: SectionName): Section {
  if (!builtInTags().includes(tag)) return new Map();
  const section = sections.get(`${tag} ${name}`) ?? new Map(Object.entries(builtInPart(tag, name) ?? {}));
  sections.set(`${tag} ${name}`, section);
  return section;
}

/** Each key of a section, with the placeholders that it must use. For screens, the English words say which. */
export function keysOf(name: SectionName): Keys {
  if (name === "pages") return PAGE_KEYS;
  if (name === "texts") return TEXT_KEYS;
  if (BUILT_IN_TYPES.some((type) => type === name)) return TYPE_KEYS;
  return Object.fromEntries(Array.from(builtInSection("en", name), ([key, text]) => [key, placeholdersIn(text)]));
}

/** Throws an InputError that names the file and the key of a mistake. */
export function readLanguageFile({ path, values: { name, ...given } }: TemplateFile, lang: string): OwnLanguage {
  const language: OwnLanguage = { lang, name: name ? checkText(path, "name", name, []) : undefined, sections: {} };
  for (const [written, section] of Object.entries(given)) {
    const known = SECTIONS.find((one) => one === written);
    if (!known) throw mistake(path, written, `is not one of name, ${SECTIONS.join(", ")}`);
    if (section === "" || section === null) continue;
    if (!isRecord(section)) throw mistake(path, known, 'must have indented lines of "key: value" under it');
    const keys = keysOf(known);
    const texts = Object.entries(section).map(([key, text]): [string, string] => {
      const required = Object.hasOwn(keys, key) ? keys[key] : undefined;
      if (!required) throw mistake(path, `${known}.${key}`, "is not a key that the package's en.yaml has there");
      return [key, checkText(path, `${known}.${key}`, text ?? "", required)];
    });
    language.sections[known] = new Map(texts);
  }
  return language;
}

export async function readOwnLanguages(dir: string): Promise<OwnLanguages> {
  const [folder, languages] = [join(dir, "templates", "languages"), new Map<string, OwnLanguage>()];
  for (const file of (await exists(folder)) ? (await readdir(folder).catch(cannot("read", folder))).sort() : []) {
    const written = /^([^.].*)\.ya?ml$/i.exec(file)?.[1];
    if (written === undefined) continue;
    const path = join(folder, file);
    const lang = readLanguage(written, path);
    if (languages.has(lang.toLowerCase()))
      throw new InputError("template", `${path}: another file there is also for "${lang}". Keep one.`);
    languages.set(lang.toLowerCase(), readLanguageFile(await readTemplateFile(path), lang));
  }
  return languages;
}

/** The office's own sections that suit a language, the closest first. */
export function ownSections(own: OwnLanguages, lang: string, name: SectionName): Section[] {
  return closestTags(lang).flatMap((tag) => own.get(tag)?.sections[name] ?? []);
}

export function builtInSections(lang: string, name: SectionName): Section[] {
  return closestTags(lang)
    .map((tag) => builtInSection(tag, name))
    .filter(({ size }) => size > 0);
}
