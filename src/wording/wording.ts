import { isLanguageTag } from "../core/format/entry.ts";
import { isRecord } from "../core/format/schema.ts";
import { checkCharacters } from "../document/characters.ts";
import { mistake, type TemplateFile } from "./yaml-file.ts";

/** Any wording may use these. */
const COMMON = ["office", "official", "origin", "ordinal", "number", "date", "title"];

/** Each key of a type's file, with the placeholders that it must use. */
export const TYPE_KEYS = { heading: [], preamble: [], closing: [] } as const;

/** Each key of the pages' fixed words, with the placeholders that it must use. */
export const PAGE_KEYS = {
  number: ["ordinal"],
  numbered: ["number", "ordinal"],
  dated: ["date"],
  effective: ["effective"],
  amends: ["numbers"],
  repeals: ["numbers"],
  corrects: ["numbers"],
  withholds: ["numbers"],
  translates: ["numbers"],
  consolidates: ["numbers", "asOf"],
  includes: ["numbers"],
  footer: ["ordinal"],
  page: ["page", "pages"],
  code: ["code"],
  preview: [],
  carriedOver: ["hash"],
  ready: [],
  annex: [],
  annexFile: [],
  annexSize: [],
  annexDigest: [],
  annexWhole: ["digest"],
  verify: [],
  verifyIssued: ["official"],
  verifyChecker: ["checker"],
  verifyCheckerFile: [],
  verifyHow: [],
  verifyAddress: ["address"],
  registerNote: [],
} as const;

/** The same for the texts that the register writes itself. */
export const TEXT_KEYS = {
  foundingTitle: [],
  charterTitle: [],
  charterRegister: ["origin"],
  charterOfficials: [],
  charterOfficial: ["name", "key"],
  charterQuorum: ["quorum"],
  charterCompromised: [],
  charterCheckpointKey: ["key"],
  charterWitnesses: ["quorum"],
  lossTitle: [],
  lossText: [],
  lossEntry: ["ordinal", "hash"],
  lossCheckpoint: ["ordinal", "hash"],
} as const;

/** An office's `words.yaml` may have both. */
export const WORD_KEYS: typeof PAGE_KEYS & typeof TEXT_KEYS = { ...PAGE_KEYS, ...TEXT_KEYS };

export type WordKey = keyof typeof WORD_KEYS | keyof typeof TYPE_KEYS;
export type Keys = Record<string, readonly string[]>;

/** One file's wording: for each language, and under "" for all others, the text of each key. */
export type Wording = Map<string, Map<string, string>>;

const PLACEHOLDER = /\{([^{}]*)\}/g;

export function placeholdersIn(text: string): string[] {
  return Array.from(text.matchAll(PLACEHOLDER), ([, placeholder]) => placeholder ?? "");
}

export function checkText(path: string, name: string, text: unknown, required: readonly string[]): string {
  if (typeof text !== "string")
    throw mistake(path, name, "must be text. Put a value that starts with { or [ in quotes");
  checkCharacters(text, () => `${path}, "${name}"`);
  const used = placeholdersIn(text);
  const allowed = [...new Set([...required, ...COMMON])];
  const unknown = used.find((placeholder) => !allowed.includes(placeholder));
  if (unknown !== undefined)
    throw mistake(path, name, `uses {${unknown}}, which is not one of {${allowed.join("}, {")}}`);
  const missing = required.find((placeholder) => !used.includes(placeholder));
  if (missing) throw mistake(path, name, `must use {${missing}}`);
  return text.trim();
}

export function readWording({ path, values }: TemplateFile, keys: Keys): Wording {
  const wording: Wording = new Map();
  const readSection = (lang: string, section: Record<string, unknown>): void => {
    const texts = new Map<string, string>();
    wording.set(lang.toLowerCase(), texts);
    for (const [key, value] of Object.entries(section)) {
      const name = lang ? `${lang}.${key}` : key;
      const required = Object.hasOwn(keys, key) ? keys[key] : undefined;
      if (required) texts.set(key, checkText(path, name, value ?? "", required));
      else if (lang === "" && isRecord(value) && isLanguageTag(key)) readSection(key, value);
      else throw mistake(path, name, `is neither a language nor one of ${Object.keys(keys).join(", ")}`);
    }
  };
  readSection("", values);
  return wording;
}

/** The sections that are named for a language, the closest first: de-CH, then de. */
export function sectionsFor(wording: Wording, lang: string): Map<string, string>[] {
  const parts = lang.toLowerCase().split("-");
  return parts.flatMap((_, dropped) => wording.get(parts.slice(0, parts.length - dropped).join("-")) ?? []);
}

/** One pass, so that a value which looks like a placeholder stays as it is. */
export function fillIn(text: string, values: Record<string, string>): string {
  return text.replace(PLACEHOLDER, (_, placeholder: string) => values[placeholder] ?? "");
}

/** Making one takes as long as setting a paragraph. */
let lastFormat: { lang: string; format: Intl.DateTimeFormat } | undefined;

/** A date as the language writes it. The calendar is the entry's own, unless the tag asks for another. */
export function dateInWords(date: string, lang: string): string {
  if (lastFormat?.lang !== lang) {
    if (Intl.DateTimeFormat.supportedLocalesOf(lang).length === 0) return date;
    const options = {
      dateStyle: "long",
      timeZone: "UTC",
      calendar: new Intl.Locale(lang).calendar ?? "gregory",
    } as const;
    lastFormat = { lang, format: new Intl.DateTimeFormat(lang === "en" ? "en-GB" : lang, options) };
  }
  const written = lastFormat.format.format(new Date(`${date}T00:00:00Z`));
  // French counts a month's first day as an ordinal, which Unicode's patterns cannot say.
  return /^fr(-|$)/.test(lang) ? written.replace(/^1(?=\s)/, "1er") : written;
}
