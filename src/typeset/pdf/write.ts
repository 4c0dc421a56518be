import { createHash } from "node:crypto";
import { type PDFContext, PDFDocument, PDFHexString, PDFName, PDFObjectParser, PDFRef, PDFString } from "pdf-lib";
import { InputError } from "../../core/format/errors.ts";
import { RESERVED, SEAL_FIELD } from "../../core/format/pages.ts";
import type { Image } from "../../document/model.ts";
import type { PlainEntries, ReadyPage, ReadyPdf } from "../../document/ready-pdf.ts";
import type { Box, Mark } from "../layout/rows.ts";
import { newTags, type Tags } from "../layout/tags.ts";
import { closeHeadingGaps, isAccessible } from "./accessible.ts";
import { addMetadata, type Description, outputIntent } from "./archival.ts";
import { type Canvas, type Gathered, showMark } from "./content.ts";
import { fileOf } from "./file.ts";
import { embedFont } from "./fonts.ts";
import { nested, writeOutline } from "./outline.ts";
import { readyPageEntries, takeOver } from "./ready-pages.ts";
import { pageLabels, readyOutline, writeReadyTags } from "./ready-structure.ts";
import { newStructure, type Owner, writeStructure } from "./structure.ts";
import { addStream, asFooter, plainDict, textString } from "./values.ts";

export interface Page extends Box {
  marks: Mark[];
  /** A page of the ready PDF, which lies centred at the top of this one and takes the place of `marks`. */
  ready?: ReadyPage;
  /** Drawn last, when it is known how many pages there are. */
  footer?: (page: number, count: number) => Mark[];
}

export interface Pages {
  bytes: Uint8Array;
  count: number;
}

export interface PdfOptions extends Description {
  rtl: boolean;
  /** Those of the marks. There are none after a ready PDF without tags. */
  tags?: Tags;
  /** Its pages come first. They are not known to be PDF/A or PDF/UA, so the file claims neither. */
  ready?: ReadyPdf;
  /** A preview has no place for a seal. */
  isPreview: boolean;
}

/** Placeholders for the objects that the extract's update replaces. */
function reserve(context: PDFContext, { title, office }: Description): void {
  const objects = {
    info: context.obj({ Title: textString(title), Author: textString(office) }),
    embeddedFiles: context.obj({ Names: [] }),
    associatedFiles: context.obj([]),
    sealField: PDFObjectParser.forBytes(Buffer.from(`<< ${SEAL_FIELD} >>`), context).parseObject(),
  };
  for (const [name, object] of Object.entries(objects)) {
    const { objectNumber } = context.register(object);
    if (objectNumber !== RESERVED[name as keyof typeof RESERVED]) throw new Error(`pdf-lib took the number of ${name}`);
  }
  context.trailerInfo.Info = PDFRef.of(RESERVED.info);
}

async function embedImage(pdf: PDFDocument, { type, bytes, name }: Image): Promise<PDFRef> {
  try {
    // pdf-lib reads from the start of the underlying buffer, so the bytes get one of their own.
    const own = new Uint8Array(bytes);
    const image = await (type === "png" ? pdf.embedPng(own) : pdf.embedJpg(own));
    await image.embed();
    return image.ref;
  } catch (cause) {
    throw new InputError("source", `The image ${name} cannot be read. Save it again as an ordinary PNG or JPEG.`, {
      cause,
    });
  }
}

async function resourcesOf(
  pdf: PDFDocument,
  { fonts, objects }: Gathered,
): Promise<Record<string, Record<string, PDFRef>>> {
  const XObject: Record<string, PDFRef> = {};
  for (const [object, name] of objects) XObject[name] = await embedImage(pdf, object);
  return {
    Font: Object.fromEntries([...fonts].map(([face, font]) => [font.name, embedFont(pdf.context, face, font)])),
    XObject,
  };
}

/** The pages as a PDF that ends in the trailer that format 1 requires. */
export async function writePdf(pages: Iterable<Page>, options: PdfOptions): Promise<Pages> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context, catalog } = pdf;
  const { ready, tags } = options;
  reserve(context, options);
  const seal = options.isPreview ? [] : [PDFRef.of(RESERVED.sealField)];
  const resources = context.nextRef();
  const gathered: Gathered = {
    structure: newStructure(context, tags ?? newTags()),
    fonts: new Map(),
    objects: new Map(),
    bookmarks: [],
  };
  const identity = createHash("sha256");

  const show = (canvas: Canvas, marks: readonly Mark[]): string => {
    const content = marks.map((mark) => showMark(canvas, mark)).join("");
    identity.update(content);
    return content;
  };

  const takeover = ready && takeOver(context, ready);
  const written: { canvas: Canvas; key: number; body?: PDFRef; page: Omit<Page, "marks"> }[] = [];
  for (const { marks, ...page } of pages) {
    const owners: Owner[] = [];
    const key = gathered.structure.owners.push(owners) - 1;
    const ref = takeover?.pages[written.length] ?? context.nextRef();
    const canvas = { ...gathered, page: ref, height: page.height, owners, annotations: key === 0 ? [...seal] : [] };
    written.push({ canvas, key, body: page.ready ? undefined : addStream(context, show(canvas, marks)), page });
  }
  written.forEach(({ canvas, key, body, page }, index) => {
    const footer = show(canvas, page.footer?.(index + 1, written.length) ?? []);
    const paper = [0, 0, page.width, page.height];
    const { annotations } = canvas;
    let entries: PlainEntries;
    if (takeover && page.ready) {
      // As a form, the footer has resources of its own, whose names cannot meet those of the page.
      const form = addStream(context, footer, { Type: "XObject", Subtype: "Form", BBox: paper, Resources: resources });
      entries = readyPageEntries(takeover, page.ready, page, { footer: form, annotations });
    } else {
      const Contents = footer ? [body, addStream(context, asFooter(footer))] : [body];
      entries = {
        MediaBox: paper,
        Resources: resources,
        Contents,
        Annots: annotations.length > 0 ? annotations : undefined,
      };
    }
    const Parent = catalog.get(PDFName.of("Pages"));
    const StructParents = tags && key;
    context.assign(canvas.page, plainDict(context, { Type: "Page", Parent, ...entries, StructParents, Tabs: "S" }));
    // addPage walks all the pages before it, which is slow for a long text.
    catalog.Pages().pushLeafNode(canvas.page);
  });
  context.assign(resources, context.obj(await resourcesOf(pdf, gathered)));

  const outer = takeover && ready.tags && writeReadyTags(takeover, ready.tags, gathered.structure, options.lang);
  const bookmarks = [...(takeover ? readyOutline(takeover, ready.bookmarks) : []), ...nested(gathered.bookmarks)];
  const lang = ready?.lang ?? options.lang;
  if (tags) closeHeadingGaps(tags);
  const claims = {
    isArchival: !ready,
    isAccessible: !ready && tags !== undefined && isAccessible(tags, lang),
  };
  const structure = tags && writeStructure(gathered.structure, outer);
  const SIGNED_AND_APPEND_ONLY = 3;
  const entries = plainDict(context, {
    // ETSI EN 319 142-1 asks this of a PDF 1.7 file whose signature is PAdES.
    Extensions: { ESIC: { BaseVersion: "1.7", ExtensionLevel: 1 } },
    Lang: PDFString.of(lang),
    Metadata: addMetadata(context, { ...options, lang }, claims),
    OutputIntents: ready ? undefined : [outputIntent(context)],
    ...(structure && { MarkInfo: { Marked: true }, StructTreeRoot: structure.root }),
    Outlines: writeOutline(context, bookmarks),
    PageLabels: ready && pageLabels(ready),
    ViewerPreferences: { DisplayDocTitle: true, Direction: options.rtl ? "R2L" : "L2R" },
    Names: { EmbeddedFiles: PDFRef.of(RESERVED.embeddedFiles) },
    AF: PDFRef.of(RESERVED.associatedFiles),
    AcroForm: options.isPreview ? undefined : { Fields: seal, SigFlags: SIGNED_AND_APPEND_ONLY },
  });
  for (const [name, value] of entries.entries()) catalog.set(name, value);
  const id = PDFHexString.of(identity.digest("hex").slice(0, 32));
  context.trailerInfo.ID = context.obj([id, id]);
  return { bytes: fileOf(context, structure?.elements), count: written.length };
}
