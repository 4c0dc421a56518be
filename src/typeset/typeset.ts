import { isRightToLeft } from "../document/language.ts";
import { wordingFor } from "../wording/templates.ts";
import { trimShaped } from "./fonts/face.ts";
import { MissingCharacter } from "./fonts/fallback.ts";
import { hanTraditionOf } from "./fonts/han.ts";
import { footerIn } from "./furniture.ts";
import { footnoteSetter } from "./layout/footnotes.ts";
import { paginate } from "./layout/paginate.ts";
import type { Area } from "./layout/rows.ts";
import { DOCUMENT, newTags } from "./layout/tags.ts";
import type { Manuscript } from "./manuscript.ts";
import { missingFont } from "./missing-font.ts";
import { type Particulars, speaker } from "./particulars.ts";
import { type Page, type Pages, writePdf } from "./pdf/write.ts";
import { withFooters } from "./ready.ts";
import { allRows } from "./sequence.ts";
import type { Templates } from "./templates.ts";
import { hyphenatorFor } from "./text/hyphenation.ts";

export type { Manuscript };

export type Typeset = Pages & {
  /** Each line that the register printed beyond the document's own words, in order. The first page's footer is last. */
  added: string[];
};

/** The space between the text and the footer. */
const FOOTER_GAP = 18;

function pageArea(templates: Templates, lang: string, hyphenate: boolean, isTagged: boolean): Area {
  const { paper, margin, fontSize } = templates.layout;
  const writing = {
    lang,
    findFont: templates.fonts(hanTraditionOf(lang)),
    hyphenate: hyphenate ? hyphenatorFor(lang) : undefined,
  };
  const area: Area = {
    job: {
      writing,
      tags: newTags(),
      pageHeight: paper.height,
      marksMade: 1,
      openLevels: [],
      noteRows: footnoteSetter(() => area),
    },
    left: margin,
    width: paper.width - 2 * margin,
    rtl: isRightToLeft(lang),
    size: fontSize,
    style: {},
    justify: true,
    gap: 0.6,
    // With every property there, all areas have one shape, and the engine copies them faster.
    ground: undefined,
    added: undefined,
    tag: isTagged ? DOCUMENT : undefined,
  };
  return area;
}

async function setPages(manuscript: Manuscript, particulars: Particulars, templates: Templates): Promise<Typeset> {
  const { paper, margin, emblem, hyphenate } = templates.layout;
  const { type, lang } = particulars;
  const isTagged = manuscript.ready?.isTagged !== false;
  const area = pageArea(templates, lang, hyphenate && manuscript.isLanguageKnown, isTagged);
  const say = speaker(wordingFor(templates, type, lang), particulars);

  const footer = footerIn(area, particulars, say);
  const top = 0.9 * margin;
  const footerTop = paper.height - 0.55 * margin - footer.height;
  area.job.pageHeight = footerTop - FOOTER_GAP - top;

  const added: string[] = [];
  function* pages(): Generator<Page> {
    yield* withFooters(manuscript.ready?.pages ?? [], particulars, say, area);
    for (const marks of paginate(allRows(manuscript, particulars, emblem, say, { ...area, added }), area, top)) {
      yield { ...paper, marks, footer: (page, count) => footer.marks(page, count, footerTop) };
    }
  }
  const written = await writePdf(pages(), {
    ...particulars,
    rtl: area.rtl,
    tags: isTagged ? area.job.tags : undefined,
    ready: manuscript.ready,
    isPreview: !particulars.code,
  });
  footer.note(written.count, added);
  return { ...written, added };
}

/** An ordinance's pages. Throws an InputError for a character that no font has. */
export async function typeset(
  manuscript: Manuscript,
  particulars: Particulars,
  templates: Templates,
): Promise<Typeset> {
  trimShaped();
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
