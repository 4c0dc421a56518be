// What layout makes: rows that cannot be split, each with the marks to draw. Lengths are in points, and y runs down.

import type { Color, Footnote, Image, Style } from "../../document/model.ts";
import type { Line } from "../text/lines.ts";
import type { Writing } from "../text/passage.ts";
import { addTag, type Tag, type TagDetails, type Tags } from "./tags.ts";

/** A mark without a tag is an artifact: ruling, or something repeated that a screen reader passes over. */
interface Positioned {
  x: number;
  y: number;
  tag?: Tag;
  /** Its place in reading order, in which a page's marks are written. */
  order: number;
}

export interface Box {
  width: number;
  height: number;
}

export type Mark =
  /** Here `y` is the baseline. */
  | (Positioned & { kind: "line"; line: Line; size: number; ground?: Color })
  /** A number is a grey, from black at 0 to white at 1. */
  | (Positioned & Box & { kind: "fill"; paint: number | Color })
  | (Positioned & Box & { kind: "image"; image: Image })
  | (Positioned & Box & { kind: "modules"; modules: boolean[][] })
  | (Positioned & { kind: "bookmark"; level: number; title: string });

/** Whether a page may end after a row. */
export const KEEP = { no: 0, ifPossible: 1, always: 2 } as const;

export interface Row {
  /** Space above, which is dropped at the top of a page. */
  before: number;
  height: number;
  marks: Mark[];
  keep: number;
  /** Where its text stands, so that a label can stand beside it. */
  baseline?: number;
  /** The rows of the footnotes that are first marked here. */
  notes?: Row[];
  /** The table header to repeat if this row starts a page. */
  header?: Row;
  startsPage?: boolean;
  /** It only parts what is above it from what is below, and is left out at the top of a page. */
  separates?: boolean;
  /** It goes to the foot of its page. */
  sinks?: boolean;
}

/** What all the layout of one ordinance shares. */
export interface Job {
  writing: Writing;
  tags: Tags;
  /** The height of a page's text area. */
  pageHeight: number;
  marksMade: number;
  /** The levels of the headings that the text is now under, the outermost first. */
  openLevels: number[];
  /** The rows of a footnote the first time that it is asked for, and none after that. */
  noteRows(note: Footnote, parent: Tag | undefined): Row[];
}

/** The column that blocks are set in. */
export interface Area {
  job: Job;
  left: number;
  width: number;
  rtl: boolean;
  size: number;
  style: Style;
  justify: boolean;
  /** The shading that it lies on. */
  ground?: Color;
  /** The space between paragraphs, in ems. */
  gap: number;
  /** The parent of what is set here. Without one, all of it is artifact. */
  tag?: Tag;
  /** Collects the register's own words that are set here. */
  added?: string[];
}

/** A copy to change. Areas are copied for every cell and item, and this is several times faster than a spread. */
function copyOf({ job, left, width, rtl, size, style, justify, gap, ground, added, tag }: Area): Area {
  return { job, left, width, rtl, size, style, justify, gap, ground, added, tag } satisfies Record<keyof Area, unknown>;
}

export function tagged(area: Area, role: string, more?: TagDetails): Area {
  const inner = copyOf(area);
  if (area.tag) inner.tag = addTag(area.job.tags, area.tag, role, more);
  return inner;
}

/** Narrowed from the side where its lines start, and from the other. */
export function inset(area: Area, start: number, end = 0): Area {
  const inner = copyOf(area);
  inner.left = area.left + (area.rtl ? end : start);
  inner.width = area.width - start - end;
  return inner;
}

export function fill(x: number, y: number, width: number, height: number, grey = 0): Mark {
  // Ruling comes before text, so that text lies on top.
  return { kind: "fill", x, y, width, height, paint: grey, order: -1 };
}

/** Shading lies under ruling and text, and on any shading that is earlier among the marks. */
export function shading(x: number, y: number, width: number, height: number, color: Color): Mark {
  // Where two only touch, a screen shows a hairline between them.
  const overlap = 0.2;
  return { kind: "fill", x, y, width, height: height + overlap, paint: color, order: -2 };
}

export function ruleRow({ left, width }: Pick<Area, "left" | "width">, before: number, weight: number): Row {
  return { before, height: weight, marks: [fill(left, 0, width, weight)], keep: KEEP.ifPossible };
}

export function heightOf(rows: readonly Row[]): number {
  return rows.reduce((sum, { before, height }, index) => sum + height + (index > 0 ? before : 0), 0);
}

/** A copy at another height. Spreading marks of every kind in one place is slow, so the two common kinds are spelt out. */
function markAt(mark: Mark, y: number): Mark {
  const { x, order } = mark;
  if (mark.kind === "line")
    return { kind: "line", x, y, line: mark.line, size: mark.size, ground: mark.ground, tag: mark.tag, order };
  if (mark.kind === "fill")
    return { kind: "fill", x, y, width: mark.width, height: mark.height, paint: mark.paint, order };
  return { ...mark, y };
}

/** The rows' marks, with the first row's top at `top`. */
export function marksAt(rows: readonly Row[], top: number): Mark[] {
  let y = top - (rows[0]?.before ?? 0);
  const moved: Mark[] = [];
  for (const { before, height, marks } of rows) {
    const rowTop = y + before;
    y = rowTop + height;
    for (const mark of marks) moved.push(markAt(mark, mark.y + rowTop));
  }
  return moved;
}

/** Columns of rows side by side, as one row with `padding` above and below. */
export function sideBySide(columns: readonly Row[][], above = 0, below = above): Row {
  return {
    before: 0,
    height: Math.max(0, ...columns.map(heightOf)) + above + below,
    marks: columns.flatMap((rows) => marksAt(rows, above)),
    keep: KEEP.no,
    notes: columns.flat().flatMap(({ notes }) => notes ?? []),
  };
}

/** Gives the first row at least this much space above. Returns the rows. */
export function spaced(rows: Row[], before: number): Row[] {
  if (rows[0]) rows[0].before = Math.max(rows[0].before, before);
  return rows;
}

export function kept(rows: Row[], keep: number): Row[] {
  for (const row of rows) row.keep = Math.max(row.keep, keep);
  return rows;
}
