// One row of a table: its cells side by side, with their shading and ruling.

import type { Cell, Color } from "../../document/model.ts";
import { type Band, CELL_PADDING, placeCells } from "./columns.ts";
import type { SetBlocks } from "./lists.ts";
import {
  type Area,
  fill,
  heightOf,
  inset,
  KEEP,
  type Mark,
  marksAt,
  type Row,
  shading,
  sideBySide,
  tagged,
} from "./rows.ts";

const RULE = 0.4;
const RULE_GREY = 0.45;

export interface SetCell extends Pick<Cell, "continues" | "valign" | "shade"> {
  left: number;
  width: number;
  rows: Row[];
}

export interface RowLook {
  role: "TH" | "TD";
  /** The shading of a cell that has none of its own. */
  shade?: Color;
  /** The outer cells have no padding on the outside, so that their text lines up with the text around the table. */
  isFlush: boolean;
}

/** Whether a row is one part of a taller row, with another part above it or below it. */
export interface Joins {
  above: boolean;
  below: boolean;
}

/** The cells of a row that lie in the band. A row that is short is filled up with empty cells. */
export function setCells(
  row: readonly Cell[],
  above: readonly SetCell[],
  band: Band,
  look: RowLook,
  area: Area,
  setBlocks: SetBlocks,
): SetCell[] {
  const placed = placeCells(row);
  const filled = placed.reduce((sum, { span }) => sum + span, 0);
  const empty = [...band.keys()]
    .filter((first) => first >= filled)
    .map((first) => ({ cell: { blocks: [] } as Cell, first, span: 1 }));
  let start = 0;
  return [...placed, ...empty].flatMap(({ cell, first, span }) => {
    const covered = Array.from({ length: span }, (_, index) => band.get(first + index) ?? 0).filter(
      (width) => width > 0,
    );
    const width = covered.reduce((sum, part) => sum + part, 0);
    if (width === 0) return [];
    const end = area.width - start - width;
    const box = inset(tagged(area, look.role, covered.length > 1 ? { span: covered.length } : undefined), start, end);
    const { continues, valign } = cell;
    const shade =
      cell.shade ?? (continues ? above.find(({ left }) => left === box.left)?.shade : undefined) ?? look.shade;
    box.ground = shade ?? area.ground;
    const padding = (outside: number): number =>
      look.isFlush && outside < 0.01 ? 0 : Math.min(CELL_PADDING * area.size, width / 4);
    const rows = band.has(first) ? setBlocks(cell.blocks, inset(box, padding(start), padding(end))) : [];
    start += width;
    return [{ left: box.left, width, rows, continues, valign, shade }];
  });
}

/** The share of a cell's spare height that lies above its text. */
function dropOf({ valign }: SetCell): number {
  return valign === "bottom" ? 1 : valign === "middle" ? 0.5 : 0;
}

/** A table row stays whole unless it is tall. Then each of its lines is a row, and a page may end after any. */
export function slicesOf(cells: readonly SetCell[], joins: Joins, { size, job }: Area): Row[] {
  const top = joins.above ? 0 : 0.3 * size;
  const bottom = joins.below ? 0 : 0.3 * size;
  const inner = Math.max(1.4 * size, ...cells.map(({ rows }) => heightOf(rows)));
  if (top + inner + bottom <= job.pageHeight / 4) {
    const marks = cells.flatMap((cell) => marksAt(cell.rows, top + dropOf(cell) * (inner - heightOf(cell.rows))));
    const notes = cells.flatMap(({ rows }) => rows.flatMap((row) => row.notes ?? []));
    return [{ before: 0, height: top + inner + bottom, marks, keep: KEEP.no, notes }];
  }
  const count = Math.max(1, ...cells.map(({ rows }) => rows.length));
  return Array.from({ length: count }, (_, index) => {
    const lines = cells.map((cell) => {
      const line = cell.rows[index - Math.floor(dropOf(cell) * (count - cell.rows.length))];
      return line ? [line] : [];
    });
    const above = index === 0 ? top : Math.max(0, ...lines.flat().map(({ before }) => before));
    const slice = sideBySide(lines, above, index === count - 1 ? bottom : 0);
    return { ...slice, keep: count > 1 && (index === 0 || index === count - 2) ? KEEP.always : KEEP.no };
  });
}

export function shadeCells(slices: readonly Row[], cells: readonly SetCell[]): void {
  for (const { marks, height } of slices) {
    marks.unshift(
      ...cells.flatMap(({ left, width, shade }) => (shade ? [shading(left, 0, width, height, shade)] : [])),
    );
  }
}

export function ruleCells(
  slices: readonly Row[],
  cells: readonly SetCell[],
  below: readonly SetCell[],
  joins: Joins,
): void {
  const line = (x: number, y: number, width: number, height: number): Mark =>
    fill(x - RULE / 2, y - RULE / 2, width + RULE, height + RULE, RULE_GREY);
  slices.forEach(({ marks, height }, index) => {
    for (const { left, width, continues } of cells) {
      const goesOn = joins.below || below.some((cell) => cell.continues && cell.left === left);
      marks.push(line(left, 0, 0, height), line(left + width, 0, 0, height));
      if (index === 0 && !continues && !joins.above) marks.push(line(left, 0, width, 0));
      if (index === slices.length - 1 && !goesOn) marks.push(line(left, height, width, 0));
    }
  });
}
