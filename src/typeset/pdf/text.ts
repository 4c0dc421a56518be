import type { Color } from "../../document/model.ts";
import type { Run } from "../text/lines.ts";
import type { Stretch } from "../text/passage.ts";
import { inkOf } from "./color.ts";
import { type UsedFont, type UsedFonts, usedFont } from "./fonts.ts";
import { strokesOf } from "./strokes.ts";
import { pdfNumber, utf16Hex } from "./values.ts";

/** Where a line starts on the page, in PDF's own coordinates. */
export interface Origin {
  x: number;
  y: number;
  size: number;
  squeeze: number;
  /** The shading that the line lies on. */
  ground: Color | undefined;
}

/** In ems. */
export const RISE = { super: 0.36, sub: -0.14 };
const SLANT = 0.2;
const EMBOLDEN = 0.024;
const LINK_COLOR = "#143373";
/** Text rendering modes. A blank's underscores are there to be read and copied, and a bar is drawn in their place. */
const MODE = { fill: 0, thicken: 2, invisible: 3 };

export function inkOfRun({ stretch: { style } }: Run, { ground }: Origin): string {
  return inkOf(style.color ?? (style.link ? LINK_COLOR : undefined), style.highlight ?? ground);
}

/** The operators that show runs of text, each glyph where shaping put it. */
export function showRuns(runs: readonly Run[], origin: Origin, fonts: UsedFonts): string {
  let out = "BT\n";
  /** Whether a TJ array is still open, and ends inside a hex string. */
  let isInArray = false;
  let stretch: Stretch | undefined;
  let used: UsedFont | undefined;
  // `pen` is where a reader's pen stands, in points from the origin before any squeeze.
  const state = { size: 0, rise: 0, lift: 0, pen: 0, ink: "", mode: MODE.fill };
  const operator = (text: string): void => {
    out += isInArray ? `>] TJ\n${text}\n` : `${text}\n`;
    isInArray = false;
  };
  const openSpan = (text: string): void => operator(`/Span <</ActualText <${text && `feff${utf16Hex(text)}`}>>> BDC`);
  const takeUp = (run: Run): UsedFont => {
    const { font, style, scale } = run.stretch;
    const own = usedFont(fonts, font.face);
    const size = Math.round(100 * origin.size * scale) / 100;
    if (font !== stretch?.font || size !== state.size) {
      state.size = size;
      state.pen = run.x * origin.size;
      const matrix = `${origin.squeeze === 1 ? 1 : Number(origin.squeeze.toFixed(4))} 0 ${font.slant ? SLANT : 0} 1`;
      const place = `${pdfNumber(origin.x + state.pen * origin.squeeze)} ${pdfNumber(origin.y)}`;
      operator(`/${own.name} ${pdfNumber(size)} Tf ${matrix} ${place} Tm`);
      if (font.embolden) operator(`${pdfNumber(EMBOLDEN * size)} w`);
    }
    const mode = style.isBlank ? MODE.invisible : font.embolden ? MODE.thicken : MODE.fill;
    if (mode !== state.mode) operator(`${mode} Tr`);
    state.mode = mode;
    const ink = inkOfRun(run, origin);
    if (ink !== state.ink) operator(ink ? `${ink} rg ${ink} RG` : "0 g 0 G");
    state.ink = ink;
    state.lift = style.script ? RISE[style.script] * origin.size : 0;
    stretch = run.stretch;
    return own;
  };

  for (const run of runs) {
    const { shaped, reads } = run;
    if (shaped.glyphs.length === 0) continue;
    if (!used || run.stretch !== stretch) used = takeUp(run);
    if (reads !== undefined) openSpan(reads);
    for (const { x, y, codes, travel, opens, closes } of strokesOf(used, shaped)) {
      if (opens !== undefined && reads === undefined) openSpan(opens);
      const rise = Math.round(100 * (state.lift + (y * state.size) / 1000)) / 100;
      if (rise !== state.rise) operator(`${pdfNumber(rise)} Ts`);
      state.rise = rise;
      const back = Math.round(((state.pen - run.x * origin.size) * 1000) / state.size - x);
      if (!isInArray) out += "[<";
      isInArray = true;
      out += back === 0 ? codes : `>${back}<${codes}`;
      state.pen += ((travel - back) * state.size) / 1000;
      if (closes && reads === undefined) operator("EMC");
    }
    if (reads !== undefined) operator("EMC");
  }
  // The rise, the rendering mode and the colour outlive the text object.
  const { rise, mode, ink } = state;
  operator(`${rise === 0 ? "" : "0 Ts "}${mode === MODE.fill ? "" : "0 Tr "}${ink && "0 g 0 G "}ET`);
  return out;
}
