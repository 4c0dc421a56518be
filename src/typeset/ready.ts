import type { ReadyPage } from "../document/ready-pdf.ts";
import { type Footer, footerIn } from "./furniture.ts";
import type { Area } from "./layout/rows.ts";
import type { Particulars, Say } from "./particulars.ts";
import type { Page } from "./pdf/write.ts";

/** A smaller page is centred on paper that is wide enough for the footer. */
const MIN_WIDTH = 300;
const GAP = 6;
const BOTTOM_MARGIN = 20;

/** The pages of a ready PDF, each at its own size, on paper that is longer by a strip for the footer. */
export function withFooters(pages: readonly ReadyPage[], particulars: Particulars, say: Say, usual: Area): Page[] {
  const footers = new Map<number, Footer>();
  return pages.map((page) => {
    const width = Math.max(MIN_WIDTH, page.width);
    const left = Math.min(usual.left, 0.08 * width);
    const footer = footers.get(width) ?? footerIn({ ...usual, left, width: width - 2 * left }, particulars, say);
    footers.set(width, footer);
    return {
      width,
      height: page.height + Math.ceil(GAP + footer.height + BOTTOM_MARGIN),
      marks: [],
      ready: page,
      footer: (number, count) => footer.marks(number, count, page.height + GAP),
    };
  });
}
