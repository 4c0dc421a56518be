import { dirname, resolve } from "node:path";
import { holdsArmouredKey } from "../annex/secrets.ts";
import { canonicalBytes } from "../format/canonical.ts";
import { hashOf } from "../format/crypto.ts";
import { MAX_TITLE_LENGTH, type TextMedia } from "../format/entry.ts";
import { InputError } from "../format/errors.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import { oneLine } from "../sources/characters.ts";
import { readDate } from "../sources/dates.ts";
import type { Image } from "../sources/document.ts";
import { assumedLanguage, readLanguage } from "../sources/language.ts";
import { type ReadOptions, readSource, readText } from "../sources/read.ts";
import { takeTitle } from "../sources/title.ts";
import { hasWordingIn, readType, type Templates } from "../typeset/templates/templates.ts";
import type { Manuscript } from "../typeset/typeset.ts";

/** What is given here wins over the file's front matter. */
export interface OrdinanceOptions extends ReadOptions {
  /** By default, the text's first heading or line. */
  title?: string;
  /** `order` by default, `declaration`, or a type from the office's templates. */
  type?: string;
  /** The legal date. By default, today. */
  date?: string;
  /** A language tag. By default, the one in the office's layout. */
  lang?: string;
  /** Files and folders, or one ready zip. */
  annex?: readonly string[];
}

/** An ordinance to issue: a file, or a text, which is Markdown unless `media` says otherwise. */
export type Ordinance = OrdinanceOptions & ({ file: string } | { text: string; media?: TextMedia });

/** An ordinance that has been read and checked, and has no place in the register yet. */
export interface Prepared {
  manuscript: Manuscript;
  text: Uint8Array;
  media: TextMedia;
  figures?: string;
  type: string;
  title: string;
  lang: string;
  date: string;
  isDateGiven: boolean;
  annexPaths: readonly string[];
  notices: string[];
}

/** The day where the office is, which near midnight is not the day in UTC. */
export function localDate(now: Date): string {
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export function readTitle(written: string, name: string): string {
  const title = oneLine(written, `${name}, the title`);
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(title))
    throw new InputError("source", `${name} has no title. Give one with --title.`);
  if (title.length > MAX_TITLE_LENGTH) {
    throw new InputError(
      "limit",
      `${name}: the title has more than ${MAX_TITLE_LENGTH} characters. Give a shorter one with --title.`,
    );
  }
  return title;
}

/** The same words with another map are another ordinance. */
async function figuresDigest(images: readonly Image[]): Promise<string | undefined> {
  const digests = new Map<Image, string>();
  for (const image of images) digests.set(image, digests.get(image) ?? (await hashOf(nodeCrypto, image.bytes)));
  return images.length > 0 ? hashOf(nodeCrypto, canonicalBytes(images.map((image) => digests.get(image)))) : undefined;
}

/** Reads an ordinance and settles its particulars. Throws an InputError that names the file and the cause. */
export async function prepare(ordinance: Ordinance, templates: Templates, now: Date): Promise<Prepared> {
  const name = "file" in ordinance ? ordinance.file : "The text";
  const source =
    "file" in ordinance
      ? await readSource(name, ordinance)
      : await readText(ordinance.text, ordinance.media ?? "text/markdown", name, ordinance);
  const { matter, text, notices } = source;
  if (holdsArmouredKey(text))
    throw new InputError("source", `${name} holds a private key, and an ordinance is public for ever. Take it out.`);

  const writtenTitle = ordinance.title ?? matter.title;
  const titled = takeTitle(source.blocks, writtenTitle === undefined ? undefined : readTitle(writtenTitle, name));
  const title = readTitle(titled.title, name);
  if (/(?![\t\r\n])\p{Cc}/u.test(writtenTitle ?? ""))
    notices.push(`${name}: control characters in the title are spelt out.`);

  const type = readType(templates, ordinance.type ?? matter.type ?? "order", name);
  const writtenLang = ordinance.lang ?? matter.lang;
  const lang =
    writtenLang === undefined ? assumedLanguage(text, templates.layout.lang) : readLanguage(writtenLang, name);
  if (writtenLang === undefined && lang !== templates.layout.lang) {
    notices.push(`${name} names no language, so it is taken as "${lang}" from its letters. Name it with --lang.`);
  }
  if (!hasWordingIn(templates, type, lang))
    notices.push(`${name}: no template has wording in "${lang}", so the fixed words are English.`);

  const writtenDate = ordinance.date ?? matter.date;
  const date = writtenDate === undefined ? localDate(now) : readDate(writtenDate, name, lang);
  if (date > localDate(now)) notices.push(`${name}: the date ${date} is in the future.`);

  const folder = "file" in ordinance ? dirname(name) : ".";
  return {
    manuscript: {
      name,
      typed: source.typed ?? text,
      title: titled.printed,
      body: titled.body,
      isLanguageKnown:
        writtenLang !== undefined || (templates.layout.isLanguageChosen && lang === templates.layout.lang),
    },
    text: Buffer.from(text),
    media: source.media,
    figures: await figuresDigest(source.images),
    ...{ type, title, lang, date, isDateGiven: writtenDate !== undefined, notices },
    annexPaths: ordinance.annex ?? matter.annex?.map((path) => resolve(folder, path.replaceAll("\\", "/"))) ?? [],
  };
}
