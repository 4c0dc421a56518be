import type { Block, Inline } from "../sources/document.ts";
import { scriptOf } from "../sources/language.ts";
import { MissingCharacter } from "./fonts/fallback.ts";
import { hanTraditionOf } from "./fonts/families.ts";
import { closingRows, footerRow, headRows, noticeRow, scheduleRows } from "./furniture.ts";
import { blockRows } from "./layout/blocks.ts";
import { footnoteSetter } from "./layout/footnotes.ts";
import { paginate } from "./layout/paginate.ts";
import { type Frame, KEEP, kept, marksAt, spaced, type Tag } from "./layout/rows.ts";
import { missingFont } from "./missing-font.ts";
import { type Particulars, speaker } from "./particulars.ts";
import { writePdf } from "./pdf/write.ts";
import { type Templates, wordingFor } from "./templates/templates.ts";
import { hyphenatorFor } from "./text/hyphenation.ts";

export interface Manuscript {
  /** The source's name and its text as typed, to say where a problem lies. */
  name: string;
  typed: string;
  title: Inline[];
  body: Block[];
  /** Words are hyphenated only in a language that someone named, never in one that was assumed. */
  isLanguageKnown: boolean;
}

export interface Pages {
  bytes: Uint8Array;
  count: number;
}

/** The space between the text and the footer. */
const FOOTER_GAP = 18;

function pageFrame(templates: Templates, lang: string, hyphenate: boolean, tag: Tag): Frame {
  const { paper, margin, fontSize } = templates.layout;
  const writing = {
    lang,
    findFont: templates.fonts(hanTraditionOf(lang)),
    hyphenate: hyphenate ? hyphenatorFor(lang) : undefined,
  };
  const frame: Frame = {
    job: { writing, pageHeight: paper.height, marksMade: 1, noteRows: footnoteSetter(() => frame) },
    left: margin,
    width: paper.width - 2 * margin,
    rtl: ["Arab", "Hebr", "Thaa", "Syrc", "Nkoo"].includes(scriptOf(lang) ?? ""),
    size: fontSize,
    style: {},
    justify: true,
    gap: 0.6,
    tag,
  };
  return frame;
}

async function setPages(manuscript: Manuscript, particulars: Particulars, templates: Templates): Promise<Pages> {
  const { paper, margin, emblem, hyphenate } = templates.layout;
  const { type, lang } = particulars;
  const structure: Tag = { role: "Document", children: [] };
  const frame = pageFrame(templates, lang, hyphenate && manuscript.isLanguageKnown, structure);
  const say = speaker(wordingFor(templates, type, lang), particulars);

  // The footer is measured with more pages than any ordinance has, so that the real one is never taller.
  const top = 0.9 * margin;
  const footerTop = paper.height - 0.55 * margin - footerRow(particulars, say, 999_999, 999_999, frame).height;
  frame.job.pageHeight = footerTop - FOOTER_GAP - top;

  const head = headRows(particulars, manuscript.title, emblem, say, frame);
  const body = spaced(blockRows(manuscript.body, frame), frame.size);
  // The closing words never stand alone on a page, where they could be taken to close anything.
  kept(body.slice(-1), KEEP.ifPossible);
  const rows = [...head, ...body, ...closingRows(particulars, say, frame), ...scheduleRows(particulars, say, frame)];
  kept(rows.slice(-1), KEEP.ifPossible);
  rows.push(noticeRow(particulars, say, frame));

  const sheets = paginate(rows, frame, top);
  const pages = sheets.map((marks, index) => ({
    ...paper,
    marks: [...marks, ...marksAt([footerRow(particulars, say, index + 1, sheets.length, frame)], footerTop)],
  }));
  const bytes = await writePdf(pages, { ...particulars, rtl: frame.rtl, structure, isPreview: !particulars.code });
  return { bytes, count: pages.length };
}

/** An ordinance's pages. Throws an InputError for a character that no font has. */
export async function typeset(manuscript: Manuscript, particulars: Particulars, templates: Templates): Promise<Pages> {
  try {
    return await setPages(manuscript, particulars, templates);
  } catch (error) {
    if (!(error instanceof MissingCharacter)) throw error;
    throw missingFont(error.cluster, {
      ...manuscript,
      dir: templates.dir,
      tradition: hanTraditionOf(particulars.lang),
    });
  }
}
