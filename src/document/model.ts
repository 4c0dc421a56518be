// The document model. Every reader gives this, and it is all that the typesetter sees.

/** How deep lists, quotations, tables and notes may lie inside one another. */
export const MAX_NESTING = 24;
export const MAX_COLUMNS = 100;

/** Six lower-case hex digits after a `#`. */
export type Color = `#${string}`;

export type Direction = "ltr" | "rtl";

export interface Style {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  mono?: boolean;
  script?: "super" | "sub";
  /** The colour of the letters, and of the ground behind them. */
  color?: Color;
  highlight?: Color;
  /** An http, https or mailto address. */
  link?: string;
}

export interface Text {
  kind: "text";
  text: string;
  style: Style;
  /** Only where two versions are shown as one text: the words are in one of them alone. */
  change?: "added" | "removed";
}

/** Two marks may share one footnote, which is then printed at the first. */
export interface Footnote {
  label: string;
  blocks: Block[];
}

export type Inline = Text | { kind: "break" } | { kind: "note"; note: Footnote };

export type Alignment = "left" | "center" | "right";

export interface Paragraph {
  kind: "paragraph";
  content: Inline[];
  align?: Alignment;
  /** Its own direction, where the source states one. Without it, the direction follows from its letters. */
  direction?: Direction;
  shade?: Color;
  /** Steps of indentation beyond that of the blocks around it, as for a list. */
  indent?: number;
  /** It follows the paragraph before it with no blank line between. */
  close?: boolean;
}

export interface Heading {
  kind: "heading";
  level: number;
  content: Inline[];
  align?: Alignment;
  direction?: Direction;
  shade?: Color;
}

export interface Item {
  /** Printed as it is. Nothing is ever numbered after reading. */
  label: Inline[];
  blocks: Block[];
}

export interface List {
  kind: "list";
  items: Item[];
  /** Steps of indentation beyond that of the blocks around it. */
  indent: number;
}

export interface Cell {
  blocks: Block[];
  /** How many columns it covers, if more than one. */
  span?: number;
  /** It is the lower part of a cell that began in the row above. */
  continues?: boolean;
  /** Where its blocks stand in a row that is taller than they are. By default, at the top. */
  valign?: "middle" | "bottom";
  shade?: Color;
}

export interface Table {
  kind: "table";
  head: Cell[][];
  body: Cell[][];
  /** It has no ruling, as a letterhead or columns made with tabs. */
  borderless?: boolean;
  /** Its own direction, where the source states one: with `rtl` the first cell of a row is on the right. */
  direction?: Direction;
  /** The columns' widths in proportion to one another, where the source states them. */
  widths?: number[];
  /**
   * The rows of `body`, by index, that are lower parts of the row above and have no rule above them. A source's row
   * is cut into such parts where its lines stand level across cells, so that they stay level at any width.
   */
  joinedRows?: number[];
}

export interface Image {
  type: "png" | "jpeg";
  /** The file's name, for messages. */
  name: string;
  bytes: Uint8Array;
  width: number;
  height: number;
  /** The Exif orientation, from 1 (upright) to 8. */
  orientation: number;
}

export interface Figure {
  kind: "figure";
  /** Absent when the caption is printed alone. */
  image?: Image;
  caption: Inline[];
  /** What it shows, for a screen reader. This is not printed. */
  description?: string;
  /** Its source says that it is an ornament, which a screen reader passes over. */
  isDecorative?: boolean;
  /** The width in points that the source asks for. */
  width?: number;
}

export type Block =
  | Paragraph
  | Heading
  | List
  | Table
  | Figure
  | { kind: "quote"; blocks: Block[] }
  | { kind: "definition"; term: Inline[]; blocks: Block[] }
  | { kind: "verbatim"; text: string }
  | { kind: "rule" };

export function plain(text: string, style: Style = {}): Text {
  return { kind: "text", text, style };
}

export function paragraph(text: string, style?: Style): Paragraph {
  return { kind: "paragraph", content: [plain(text, style)] };
}

/** Each run of spaces, tabs and line ends as one space. A lone space is left, which spares copying nearly every text. */
export function withSingleSpaces(text: string): string {
  return text.replace(/[ \t\n]{2,}|[\t\n]/g, " ");
}

/** The words alone, on one line and without footnote marks. */
export function wordsOf(content: readonly Inline[]): string {
  const parts = content.map((inline) => (inline.kind === "text" ? inline.text : inline.kind === "break" ? " " : ""));
  return withSingleSpaces(parts.join("")).trim();
}
