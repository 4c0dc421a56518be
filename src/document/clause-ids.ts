// A text's hierarchy, with an id for each clause that is also an Akoma Ntoso eId, such as `art_5__para_2__point_a`.
// An id is made of labels and never of places, so it outlasts the insertion and removal of other clauses.

import { type ClauseKind, idPart, kindOf, nameOf, numberOf } from "./clause-names.ts";
import { type Division, divisionsOf, typedText, withDivisionsApart } from "./divisions.ts";
import { partsOf, splitLabel } from "./labels.ts";
import { type Block, type Inline, type Item, type List, wordsOf } from "./model.ts";

/** A part, chapter, article, schedule, labelled item, or what stands under a heading. */
export interface Clause {
  kind: "clause";
  element: ClauseKind;
  id: string;
  /** An item's label. One such as "1.—(1)" opens two clauses, and the outer has all of it. */
  label: Inline[];
  /** The block that heads it, label and all, and then its caption. An item and a run-in article have none. */
  heading: Block[];
  /** For a division: how much of its first block is the label, and whether that block runs on as its text. */
  division?: Division;
  content: Part[];
}

export type Part = Block | Clause;

export interface Outline {
  /** The text's blocks, with each division in a block of its own. */
  blocks: Block[];
  /** Every word of them once and in order, as a tree. Bullets, tables and quotations stay blocks. */
  parts: Part[];
  /** The clauses that each of `blocks`, or an item in them, opens, from the outermost. */
  opened: Map<Block | Item, Clause[]>;
}

/** A clause that later blocks may still belong to. */
interface Open {
  clause: Pick<Clause, "id" | "content"> & Partial<Clause>;
  /** Numbers run on through groups and plain headings, so those are no part of the ids inside them. */
  role: "schedule" | "group" | "heading" | "article" | "item";
  /** A heading's level, or an item's depth. */
  level?: number;
  name: string;
  /** For each kind, the group in which the count last began again, or "" while it has not. */
  counted: Map<ClauseKind, string>;
}

interface Building {
  open: Open[];
  opened: Outline["opened"];
  uses: Map<string, number>;
}

const FIRST = /^(1|1er|a|i|one|premier|一)$/;

function innermost({ open }: Building): Open {
  return open.at(-1) as Open;
}

/** The id that a new clause's own is put after. */
function prefixFor({ open }: Building, element: ClauseKind, role: Open["role"], name: string): string {
  if (role === "group" || role === "heading") return open.findLast((one) => one.role !== "heading")?.clause.id ?? "";
  const scope = open.findLast((one) => one.role !== "group" && one.role !== "heading") as Open;
  const around = (open.at(-1) as Open).clause.id;
  const begunAgain = scope.counted.has(element) && FIRST.test(name) ? around : scope.counted.get(element);
  scope.counted.set(element, begunAgain ?? "");
  return begunAgain || scope.clause.id;
}

function begin(
  building: Building,
  opener: Block | Item,
  facts: Pick<Clause, "element"> & Partial<Clause>,
  place: Pick<Open, "role" | "level" | "name">,
): Clause {
  const prefix = prefixFor(building, facts.element, place.role, place.name);
  const wanted = (prefix && `${prefix}__`) + idPart(facts.element, place.name);
  const use = (building.uses.get(wanted) ?? 0) + 1;
  building.uses.set(wanted, use);
  // Only a label that is repeated is told apart by its place. No name has an underscore, so this meets no other id.
  const id = use === 1 ? wanted : `${wanted}_${use}`;
  const { element, division, label = [], heading = [], content = [] } = facts;
  const clause: Clause = { kind: "clause", id, element, division, label, heading, content };
  innermost(building).clause.content.push(clause);
  building.open.push({ role: place.role, level: place.level, name: place.name, clause, counted: new Map() });
  building.opened.set(opener, [...(building.opened.get(opener) ?? []), clause]);
  return clause;
}

function closeWhile(building: Building, isOver: (open: Open) => boolean): void {
  while (building.open.length > 1 && isOver(innermost(building))) building.open.pop();
}

function closeItems(building: Building, depth: number): void {
  closeWhile(building, ({ role, level = 0 }) => role === "item" && level >= depth);
}

function addItem(building: Building, item: Item, names: readonly string[], depth: number): void {
  let label = item.label;
  for (const [index, name] of names.entries()) {
    // "(1)(b)" names again the "(1)" that "(1)(a)" has opened.
    const isOpen = building.open.some((one) => one.role === "item" && one.level === depth + index && one.name === name);
    if (isOpen && index < names.length - 1) continue;
    closeItems(building, depth + index);
    const { role, clause } = innermost(building);
    const numbered = role !== "item" ? "paragraph" : clause.element === "paragraph" ? "subparagraph" : "point";
    const element = /^\d/.test(name) ? numbered : "point";
    begin(building, item, { element, label }, { role: "item", level: depth + index, name });
    label = [];
  }
  addBlocks(building, item.blocks, depth + names.length);
}

function addList(building: Building, list: List, depth: number): void {
  for (const item of list.items) {
    const names = partsOf(wordsOf(item.label)).map(nameOf).filter(Boolean);
    if (names.length > 0) {
      addItem(building, item, names, depth);
      continue;
    }
    closeItems(building, depth);
    const { content } = innermost(building).clause;
    const before = content.at(-1);
    if (item !== list.items[0] && before?.kind === "list") before.items.push(item);
    else content.push({ kind: "list", indent: 0, items: [item] });
  }
}

/** Blocks with no division among them, inside `depth` items. */
function addBlocks(building: Building, blocks: readonly Block[], depth: number): void {
  // A paragraph between a clause and its sub-clauses belongs to the clause.
  const indents: number[] = [];
  for (let index = blocks.length - 1; index >= 0; index--) {
    const block = blocks[index] as Block;
    indents[index] = block.kind === "list" ? block.indent : (indents[index + 1] ?? 0);
  }
  for (const [index, block] of blocks.entries()) {
    const indent = Math.max(indents[index] ?? 0, block.kind === "paragraph" ? (block.indent ?? 0) : 0);
    if (block.kind === "list") addList(building, block, depth + indent);
    else {
      closeItems(building, depth + indent);
      innermost(building).clause.content.push(block);
    }
  }
}

function beginDivision(building: Building, block: Block, division: Division): Clause {
  const { rank, word } = division;
  const level = block.kind === "heading" ? block.level : undefined;
  const text = "content" in block ? typedText(block.content) : "";
  const isAbove = (open: Open): boolean => level !== undefined && open.level !== undefined && open.level < level;
  const role = rank === "notes" ? "schedule" : rank;
  if (role === "schedule") closeWhile(building, () => true);
  else {
    closeItems(building, 0);
    const rival = building.open.findIndex((open) =>
      role === "article" ? open.role === role : open.role === "article" || open.clause.division?.word === word,
    );
    if (rival > 0) building.open.length = rival;
    closeWhile(building, (open) =>
      open.role === "heading"
        ? !isAbove(open) && (role === "group" || level !== undefined)
        : open.role === "group" && role === "group" && (open.level ?? 0) > (level ?? Number.POSITIVE_INFINITY),
    );
  }
  const element = kindOf(division);
  const name = element === "hcontainer" ? nameOf(text) : numberOf(division, text);
  const own = division.isRunIn ? { content: [block] } : { heading: [block] };
  return begin(building, block, { element, division, ...own }, { role, level, name });
}

/** A heading such as "3. Fees" is a section, and one with no label is known by its words. */
function beginHeading(building: Building, block: Block & { kind: "heading" }): void {
  const { level } = block;
  closeWhile(building, (open) => {
    if (open.role === "item" || open.role === "schedule") return open.role === "item";
    return open.level === undefined ? open.role === "article" : open.level >= level;
  });
  const number = nameOf(splitLabel(block.content)?.text ?? "");
  const [element, role] = number ? (["section", "article"] as const) : (["hcontainer", "heading"] as const);
  begin(
    building,
    block,
    { element, heading: [block] },
    { role, level, name: number || nameOf(wordsOf(block.content)) },
  );
}

/** The hierarchy of a text's body, which is its blocks without the title. */
export function outlineOf(body: readonly Block[]): Outline {
  const blocks = withDivisionsApart(body);
  const divisions = divisionsOf(blocks);
  const parts: Part[] = [];
  const whole: Open = { clause: { id: "", content: parts }, role: "schedule", name: "", counted: new Map() };
  const building: Building = { open: [whole], opened: new Map(), uses: new Map() };
  let start = 0;
  for (const [index, block] of blocks.entries()) {
    const division = divisions[index];
    if (index < start || (!division && block.kind !== "heading")) continue;
    addBlocks(building, blocks.slice(start, index), 0);
    start = index + 1;
    if (division?.number === "" && division.rank === "group" && block.kind === "heading") beginHeading(building, block);
    else if (division) {
      const { heading } = beginDivision(building, block, division);
      if (division.hasCaption && !division.isRunIn) heading.push(blocks[start++] as Block);
    } else if (block.kind === "heading") beginHeading(building, block);
  }
  addBlocks(building, blocks.slice(start), 0);
  return { blocks, parts, opened: building.opened };
}

/** Each clause before those inside it. */
export function clausesIn(parts: readonly Part[]): Clause[] {
  return parts.flatMap((part) => (part.kind === "clause" ? [part, ...clausesIn(part.content)] : []));
}
