import type { Annex } from "../annex/annex.ts";
import { sizeInWords } from "../files/read.ts";
import type { Charter } from "../format/charter.ts";
import { verificationCode } from "../format/code.ts";
import { digestOf, type Entry, MAX_PAGES_BYTES } from "../format/entry.ts";
import { InputError } from "../format/errors.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import type { Pages } from "../typeset/pdf/write.ts";
import type { Templates } from "../typeset/templates/templates.ts";
import { typeset } from "../typeset/typeset.ts";
import type { Prepared } from "./ordinance.ts";

/** Where an ordinance will stand, and who issues it. */
export interface Placement {
  origin: string;
  ordinal: number;
  charter: Pick<Charter, "office" | "url">;
  official: string;
  isPreview?: boolean;
}

/** An ordinance with its pages: all of its entry but the links to the chain. */
export interface Composed {
  fields: Omit<Entry, "format" | "prev" | "authority" | "issuer" | "issuedAt">;
  text?: Uint8Array;
  pages: Pages;
  annex?: Annex;
}

export async function compose(
  prepared: Pick<Prepared, "fields" | "text" | "manuscript">,
  annex: Annex | undefined,
  placement: Placement,
  templates: Templates,
): Promise<Composed> {
  const { origin, ordinal, charter, official, isPreview } = placement;
  const { manuscript, text } = prepared;
  const fields = { ...prepared.fields, annex: annex?.digest, origin, ordinal };
  const code = isPreview ? undefined : await verificationCode(nodeCrypto, fields);
  const address = charter.url && `${charter.url}${ordinal}/`;
  const pages = await typeset(
    manuscript,
    { ...fields, office: charter.office, official, annex, address, code },
    templates,
  );
  if (pages.bytes.length > MAX_PAGES_BYTES) {
    throw new InputError(
      "limit",
      `${manuscript.name}: the pages exceed ${sizeInWords(MAX_PAGES_BYTES)}. Move the pictures to the annex.`,
    );
  }
  return { fields: { ...fields, pages: await digestOf(nodeCrypto, pages.bytes) }, text, pages, annex };
}
