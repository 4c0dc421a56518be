// What the register adds to every ordinance, framed or not: the annex's schedule, how to verify, and the footer.

import { encode } from "uqr";
import { type Block, type Cell, paragraph, plain } from "../document/model.ts";
import type { Worded } from "../wording/templates.ts";
import { blockRows } from "./layout/blocks.ts";
import {
  type Area,
  fill,
  inset,
  KEEP,
  type Mark,
  marksAt,
  type Row,
  shading,
  sideBySide,
  spaced,
  tagged,
} from "./layout/rows.ts";
import { inLanguage, linesOf, noted, ownRows, sentenceRows } from "./own-words.ts";
import { checkerOf, ownNaming, type Particulars, type Say, sentence } from "./particulars.ts";

const QR_SIZE = 62;
const SMALL_PRINT = 7.8;

export function scheduleRows({ annex }: Particulars, say: Say, outer: Area): Row[] {
  if (!annex) return [];
  const { lang } = say.of("annex");
  const area = inLanguage(lang, outer);
  const cell = (text: string): Cell => ({ blocks: [paragraph(text)] });
  const sizes = new Intl.NumberFormat([lang, "en"]);
  const body = annex.files.map(({ name, size, sha256 }): Cell[] => [
    cell(name),
    { blocks: [{ ...paragraph(sizes.format(size)), align: "right" }] },
    {
      blocks: [{ kind: "paragraph", content: linesOf(`${sha256.slice(0, 32)}\n${sha256.slice(32)}`, { mono: true }) }],
    },
  ]);
  const blocks: Block[] = [
    { kind: "heading", level: 1, content: [plain(noted(say("annex"), area))] },
    { kind: "table", head: [[cell(say("annexFile")), cell(say("annexSize")), cell(say("annexDigest"))]], body },
    paragraph(noted(say("annexWhole", { digest: annex.digest.sha256 }), area)),
  ];
  return spaced(blockRows(blocks, { ...area, size: SMALL_PRINT + 0.4, justify: false }), 2.4 * area.size);
}

/** How to verify, in a box at the foot of the last page. It opens with `relations`, where no frame has stated them. */
export function noticeRow(particulars: Particulars, relations: readonly Worded[], say: Say, outer: Area): Row {
  const { address, code } = particulars;
  const padding = 9;
  const area = { ...inset(outer, padding, padding), size: SMALL_PRINT, justify: false };
  const hasCode = address !== undefined && code !== undefined;
  const column = inset(area, 0, hasCode ? QR_SIZE + 2 * padding : 0);
  const bold = { ...column, style: { bold: true } };
  const note =
    relations.length > 0
      ? [...sentenceRows([sentence(say, "registerNote")], bold, 0), ...sentenceRows(relations, column, 2)]
      : [];
  const how = code
    ? [
        sentence(say, "verifyIssued", (own) => ownNaming(particulars, own)),
        address
          ? sentence(say, "verifyChecker", () => ({ checker: checkerOf(address) }))
          : sentence(say, "verifyCheckerFile"),
        sentence(say, "verifyHow"),
        ...(address ? [sentence(say, "verifyAddress", () => ({ address }))] : []),
      ]
    : [sentence(say, "preview")];
  const text = [
    ...note,
    ...sentenceRows([sentence(say, "verify")], bold, padding),
    ...how.flatMap((words) => sentenceRows([words], column, 2)),
  ];
  const picture: Row[] = [];
  if (hasCode) {
    const { left, tag } = inset(tagged(area, "Figure", { alt: address }), area.width - QR_SIZE);
    const modules = encode(address, { ecc: "M", border: 0 }).data;
    const mark = { x: left, y: 0, width: QR_SIZE, height: QR_SIZE, tag, order: area.job.marksMade++ };
    picture.push({ before: 0, height: QR_SIZE, keep: KEEP.no, marks: [{ kind: "modules", modules, ...mark }] });
  }
  const row = sideBySide([text, picture], padding);
  row.marks.push(shading(outer.left, 0, outer.width, row.height, "#f4f4f4"));
  return { ...row, before: 2 * outer.size, sinks: true };
}

export interface Footer {
  /** It is measured with more pages than any ordinance has, so that a real one is never taller. */
  height: number;
  marks(page: number, pages: number, top: number): Mark[];
  /** Notes the first page's words as added. */
  note(pages: number, added: string[]): void;
}

/** Only the count differs from page to page, so the rest is set once. */
export function footerIn(outer: Area, particulars: Particulars, say: Say): Footer {
  const { origin, code } = particulars;
  const area = { ...outer, size: SMALL_PRINT - 0.3, justify: false, tag: undefined };
  const [start, end] = [inset(area, 0, 0.42 * area.width), inset(area, 0.6 * area.width)];
  const names = [say("footer", ownNaming(particulars, say)), origin];
  const coded = code ? say("code", { code }) : say("preview");
  const counted = (page: number, pages: number): string => say("page", { page: String(page), pages: String(pages) });
  const nameRows = names.flatMap((name) => ownRows(name, start, 0));
  const codeRows = ownRows(coded, { ...end, style: { bold: !code } }, 0, { align: "end" });
  const rowOf = (page: number, pages: number): Row => {
    const row = sideBySide([nameRows, [...ownRows(counted(page, pages), end, 0, { align: "end" }), ...codeRows]], 4, 0);
    row.marks.push(fill(area.left, 0, area.width, 0.35, 0.45));
    return row;
  };
  return {
    height: rowOf(999_999, 999_999).height,
    marks: (page, pages, top) => marksAt([rowOf(page, pages)], top),
    note(pages, added) {
      for (const words of [...names, counted(1, pages), coded]) noted(words, { ...area, added });
    },
  };
}
