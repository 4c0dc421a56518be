import { deserialize } from "node:v8";
import type { Annex } from "../../annex/annex.ts";
import type { Charter } from "../../core/format/charter.ts";
import { verificationCode } from "../../core/format/code.ts";
import { digestOf, type Entry, MAX_PAGES_BYTES } from "../../core/format/entry.ts";
import { InputError } from "../../core/format/errors.ts";
import { sizeInWords } from "../../platform/files/read.ts";
import type { Shelf, Shelved } from "../../platform/files/shelf.ts";
import { nodeCrypto } from "../../platform/node-crypto.ts";
import { inOrder, type Task, threadsFor } from "../../platform/threads.ts";
import { reportProgress, type Watch } from "../../platform/watch.ts";
import type { Particulars } from "../../typeset/particulars.ts";
import { loadTemplates, type Templates } from "../../typeset/templates.ts";
import { type Typeset, typeset } from "../../typeset/typeset.ts";
import type { Prepared } from "./prepare.ts";
import { isShelved, type Waiting } from "./waiting.ts";

/** Where an ordinance will stand, and who issues it. */
export interface Placement {
  origin: string;
  ordinal: number;
  charter: Pick<Charter, "office" | "url">;
  official: string;
  /** The office's own numbers of the ordinances that it names, by ordinal. */
  targetNumbers?: Record<number, string>;
  isPreview?: boolean;
}

/** An ordinance with its pages: all of its entry but the links to the chain. */
export interface Composed {
  fields: Omit<Entry, "format" | "prev" | "authority" | "issuer" | "issuedAt">;
  text?: Uint8Array;
  pages: Typeset;
  annex?: Annex;
}

/** A composed ordinance whose text and pages are on the batch's shelf. */
export interface ComposedOnShelf extends Pick<Composed, "fields" | "annex"> {
  text?: Shelved;
  pages: Omit<Typeset, "bytes"> & { bytes: Shelved };
}

export function offShelf({ fields, annex, text, pages }: ComposedOnShelf, shelf: Shelf): Composed {
  return { fields, annex, text: text && shelf.get(text), pages: { ...pages, bytes: shelf.get(pages.bytes) } };
}

/** All that the pages are made from. */
interface TypesetInput {
  /** Serialised. */
  manuscript: Uint8Array;
  particulars: Particulars;
}

async function particularsOf(
  { fields }: Pick<Prepared, "fields">,
  annex: Annex | undefined,
  { origin, ordinal, charter, official, targetNumbers, isPreview }: Placement,
): Promise<Particulars> {
  const placed = { ...fields, origin, ordinal };
  return {
    ...placed,
    office: charter.office,
    official,
    targetNumbers,
    annex: annex && { digest: annex.digest, files: annex.files },
    address: charter.url && `${charter.url}${ordinal}/`,
    code: isPreview ? undefined : await verificationCode(nodeCrypto, { ...placed, annex: annex?.digest }),
  };
}

/** Typesets with the templates of a register's folder. */
export const composing: Task<string, TypesetInput, Typeset> = {
  name: "compose",
  mayBeCutOff: true,
  async start(dir) {
    const templates = await loadTemplates(dir);
    return ({ manuscript, particulars }) => typeset(deserialize(manuscript), particulars, templates);
  },
};

async function fieldsWith(
  pages: Typeset,
  { name, fields }: Pick<Waiting, "name" | "fields">,
  annex: Annex | undefined,
  { origin, ordinal }: Placement,
): Promise<Composed["fields"]> {
  if (pages.bytes.length > MAX_PAGES_BYTES) {
    throw new InputError(
      "limit",
      `${name}: the pages exceed ${sizeInWords(MAX_PAGES_BYTES)}. Move the pictures to the annex.`,
    );
  }
  return { ...fields, annex: annex?.digest, origin, ordinal, pages: await digestOf(nodeCrypto, pages.bytes) };
}

export async function compose(
  { fields, text, manuscript }: Pick<Prepared, "fields" | "text" | "manuscript">,
  annex: Annex | undefined,
  placement: Placement,
  templates: Templates,
): Promise<Composed> {
  const pages = await typeset(manuscript, await particularsOf({ fields }, annex, placement), templates);
  return { fields: await fieldsWith(pages, { name: manuscript.name, fields }, annex, placement), text, pages, annex };
}

export type ToCompose = [waiting: Waiting, annex: Annex | undefined, placement: Placement];

/** About a second's typesetting, in bytes of text. A page's own furniture counts as 2,000. */
const PER_THREAD = 200_000;

/** In MB, for so many texts. A long text is set faster with more room, and a large batch needs that room for itself. */
function nurseryFor(count: number): number {
  return count < 200 ? 96 : count < 2000 ? 24 : 6;
}

async function* inputsOf(batch: readonly ToCompose[], shelf: Shelf): AsyncGenerator<TypesetInput> {
  for (const one of batch) {
    const { manuscript } = one[0];
    if (isShelved(manuscript)) yield { manuscript: shelf.get(manuscript), particulars: await particularsOf(...one) };
  }
}

/** Composes each in turn or, where that pays, on every core. */
export async function composeAll(
  batch: readonly ToCompose[],
  { templates, shelf, watch }: { templates: Templates; shelf: Shelf; watch: Watch },
): Promise<ComposedOnShelf[]> {
  const texts = batch.filter(([{ manuscript }]) => isShelved(manuscript));
  const work = texts.reduce((sum, [{ fields }]) => sum + 2000 + (fields.text?.size ?? 0), 0);
  const spread = { threads: Math.min(texts.length, threadsFor(work, PER_THREAD)), signal: watch.signal };
  const task = { ...composing, nursery: nurseryFor(texts.length) };
  const elsewhere = spread.threads > 0 ? inOrder(task, templates.dir, inputsOf(texts, shelf), spread) : undefined;
  const pagesOf = async (one: ToCompose): Promise<Typeset> => {
    const { manuscript } = one[0];
    if (!isShelved(manuscript)) return typeset(manuscript, await particularsOf(...one), templates);
    const made = await elsewhere?.next();
    return made?.value ?? typeset(deserialize(shelf.get(manuscript)), await particularsOf(...one), templates);
  };
  const composed: ComposedOnShelf[] = [];
  try {
    for (const one of batch) {
      reportProgress(watch, "Typesetting", composed.length, batch.length);
      const [[{ text }, annex], pages] = [one, await pagesOf(one)];
      const fields = await fieldsWith(pages, ...one);
      const bytes = await shelf.put(pages.bytes);
      // Most of the words that the register adds are those of the ordinance before, and need to be held only once.
      const before = composed.at(-1)?.pages.added;
      const added = pages.added.map((words, index) => (before?.[index] === words ? before[index] : words));
      composed.push({ fields, annex, text, pages: { bytes, count: pages.count, added } });
    }
  } finally {
    await elsewhere?.return(undefined);
  }
  return composed;
}
