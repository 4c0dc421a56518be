import { PDFHexString, type PDFRef } from "pdf-lib";
import type { Image } from "../../document/model.ts";
import type { Box, Mark } from "../layout/rows.ts";
import type { Tag } from "../layout/tags.ts";
import type { Run } from "../text/lines.ts";
import { paintOf } from "./color.ts";
import { showBars, showHighlights } from "./decorations.ts";
import type { UsedFonts } from "./fonts.ts";
import type { Bookmark } from "./outline.ts";
import { markContent, markLink, type Owner, type Structure } from "./structure.ts";
import { type Origin, showRuns } from "./text.ts";
import { pdfNumber, pdfNumbers, textString } from "./values.ts";

/** What the pages of one PDF gather as they are written. */
export interface Gathered {
  structure: Structure;
  fonts: UsedFonts;
  /** The name of each image among the resources. */
  objects: Map<Image, string>;
  bookmarks: Bookmark[];
}

export interface Canvas extends Gathered {
  page: PDFRef;
  height: number;
  /** The structure element of each piece of marked content so far. */
  owners: Owner[];
  annotations: PDFRef[];
}

/** For each Exif orientation, the matrix that stands the unit square upright. */
const UPRIGHT = [
  "1 0 0 1 0 0",
  "-1 0 0 1 1 0",
  "-1 0 0 -1 1 1",
  "1 0 0 -1 0 1",
  "0 -1 -1 0 1 1",
  "0 -1 1 0 0 1",
  "0 1 1 0 0 0",
  "0 1 -1 0 1 0",
];

function marked(canvas: Canvas, tag: Tag | undefined, operators: string): string {
  if (operators === "") return "";
  const opening = tag
    ? `/${canvas.structure.tags.roles[tag]} <</MCID ${markContent(canvas.structure, tag, canvas.page, canvas.owners)}>> BDC`
    : "/Artifact BMC";
  return `${opening}\n${operators}EMC\n`;
}

function showLink(canvas: Canvas, tag: Tag, runs: readonly Run[], origin: Origin, address: string): string {
  const { context } = canvas.structure;
  const annotation = context.nextRef();
  const { id, key } = markLink(canvas.structure, tag, canvas.page, canvas.owners, annotation);
  const at = (ems: number): number => origin.x + ems * origin.size * origin.squeeze;
  const [first, last] = [runs[0] as Run, runs.at(-1) as Run];
  const corners = [at(first.x), origin.y - 0.25 * origin.size, at(last.x + last.width), origin.y + 0.85 * origin.size];
  const PRINT = 4;
  context.assign(
    annotation,
    context.obj({
      Type: "Annot",
      Subtype: "Link",
      Rect: corners.map((value) => Number(pdfNumber(value))),
      Border: [0, 0, 0],
      F: PRINT,
      StructParent: key,
      Contents: textString(address),
      A: { S: "URI", URI: PDFHexString.of(Buffer.from(address).toString("hex")) },
    }),
  );
  canvas.annotations.push(annotation);
  return `/Link <</MCID ${id}>> BDC\n${showRuns(runs, origin, canvas.fonts)}EMC\n`;
}

function showLine(canvas: Canvas, { line, x, y, size, tag, ground }: Mark & { kind: "line" }): string {
  const origin = { x, y: canvas.height - y, size, squeeze: line.squeeze, ground };
  let out = marked(canvas, undefined, showHighlights(line.runs, origin));
  for (let start = 0, end = 0; start < line.runs.length; start = end) {
    const link = line.runs[start]?.stretch.style.link;
    while (end < line.runs.length && line.runs[end]?.stretch.style.link === link) end++;
    const runs = line.runs.slice(start, end);
    out +=
      link && tag
        ? showLink(canvas, tag, runs, origin, link)
        : marked(canvas, tag, showRuns(runs, origin, canvas.fonts));
  }
  return out + marked(canvas, undefined, showBars(line.runs, origin));
}

/** Maps the unit square onto a mark's box. */
function onto({ height }: Canvas, mark: Mark & Box): string {
  return `${pdfNumbers(mark.width, 0, 0, mark.height, mark.x, height - mark.y - mark.height)} cm`;
}

function showModules(canvas: Canvas, mark: Mark & { kind: "modules" }): string {
  const count = mark.modules.length;
  let squares = "";
  for (const [y, row] of mark.modules.entries())
    for (let x = 0; x < count; x++) if (row[x]) squares += `${x} ${count - 1 - y} 1 1 re\n`;
  const unit = (1 / count).toFixed(6);
  return `q ${onto(canvas, mark)} ${unit} 0 0 ${unit} 0 0 cm\n${squares}f Q\n`;
}

function nameOf({ objects }: Canvas, object: Image): string {
  const name = objects.get(object) ?? `I${objects.size + 1}`;
  objects.set(object, name);
  return name;
}

/** The operators that draw a mark. */
export function showMark(canvas: Canvas, mark: Mark): string {
  switch (mark.kind) {
    case "line":
      return showLine(canvas, mark);
    case "fill": {
      const rectangle = pdfNumbers(mark.x, canvas.height - mark.y - mark.height, mark.width, mark.height);
      return marked(
        canvas,
        undefined,
        `${typeof mark.paint === "number" ? `${mark.paint} g` : `${paintOf(mark.paint)} rg`} ${rectangle} re f 0 g\n`,
      );
    }
    case "image": {
      const name = nameOf(canvas, mark.image);
      return marked(
        canvas,
        mark.tag,
        `q ${onto(canvas, mark)} ${UPRIGHT[mark.image.orientation - 1] ?? UPRIGHT[0]} cm /${name} Do Q\n`,
      );
    }
    case "modules":
      return marked(canvas, mark.tag, showModules(canvas, mark));
    case "bookmark":
      canvas.bookmarks.push({ level: mark.level, title: mark.title, page: canvas.page, top: canvas.height - mark.y });
      return "";
  }
}
