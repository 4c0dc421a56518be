import { type PDFContext, PDFHexString, PDFRef, PDFString } from "pdf-lib";
import type { PlainEntries, PlainValue } from "../../document/ready-pdf.ts";
import { addTag, DOCUMENT, placesByTag, type Tag, type Tags } from "../layout/tags.ts";
import { type Spelt, spellOut } from "./file.ts";
import { plainDict, textString, verbatim } from "./values.ts";

/** A structure element: one of a ready PDF's, or one of ours. */
export type Owner = PDFRef | Tag;

/** The structure tree of a tagged PDF, filled in as the pages are written. */
export interface Structure {
  context: PDFContext;
  tags: Tags;
  /** What has been drawn, from place 1 on: the element that it is in, its page's object number, and its id there. */
  drawn: { tags: Tag[]; pages: number[]; ids: number[] };
  /** By place, what was drawn as a link. It has an element of its own, which stands among its parent's words. */
  links: Map<number, { tag: Tag; annotation: PDFRef }>;
  /** The parent tree: for each page, the owners of its marked content, and for each link, its owner. */
  owners: ((Owner | undefined)[] | Owner)[];
}

/** Tags made elsewhere, which ours follow as one more section. */
export interface OuterTags {
  /** The topmost of them, and its kids. */
  ref: PDFRef;
  entries: PlainEntries;
  kids: PlainValue[];
  /** Each id in hex, with its tag. */
  ids: Map<string, PDFRef>;
  /** The role map and the class map. */
  maps: PlainEntries;
  /** The language of our section, which need not be theirs. */
  ourLang: string;
}

export function newStructure(context: PDFContext, tags: Tags): Structure {
  return { context, tags, drawn: { tags: [0], pages: [0], ids: [0] }, links: new Map(), owners: [] };
}

/** Makes the next marked content on a page a part of `tag`, and returns its id. */
export function markContent({ drawn }: Structure, tag: Tag, page: PDFRef, owners: Owner[]): number {
  const id = owners.push(tag) - 1;
  drawn.tags.push(tag);
  drawn.pages.push(page.objectNumber);
  drawn.ids.push(id);
  return id;
}

/** As `markContent`, inside a new Link element that also owns the annotation. */
export function markLink(
  structure: Structure,
  tag: Tag,
  page: PDFRef,
  owners: Owner[],
  annotation: PDFRef,
): { id: number; key: number } {
  const link = addTag(structure.tags, tag, "Link");
  structure.links.set(structure.drawn.tags.length, { tag: link, annotation });
  const id = markContent(structure, tag, page, owners);
  owners[id] = link;
  return { id, key: structure.owners.push(link) - 1 };
}

/** Gives the `Pg` and `K` of each element: first what is drawn in it, and then its other children. */
function kidsWriter({ tags, drawn, links }: Structure, refer: (tag: Tag) => string): (tag: Tag) => string {
  const [content, children] = [placesByTag(tags, drawn.tags), placesByTag(tags, tags.parents)];
  const ofLinks = new Map<Tag, string>();
  for (const [place, { tag, annotation }] of links)
    ofLinks.set(tag, ` /Pg ${drawn.pages[place]} 0 R /K [${drawn.ids[place]} <</Type /OBJR /Obj ${annotation}>>]`);
  return (tag) => {
    const ownPage = drawn.pages[content.first[tag] as number];
    let kids = "";
    for (let place = content.first[tag]; place; place = content.next[place]) {
      const [link, page, id] = [links.get(place), drawn.pages[place], drawn.ids[place]];
      kids += link ? refer(link.tag) : page === ownPage ? ` ${id}` : ` <</Type /MCR /Pg ${page} 0 R /MCID ${id}>>`;
    }
    for (let child = children.first[tag]; child; child = children.next[child])
      if (!ofLinks.has(child)) kids += refer(child);
    return ofLinks.get(tag) ?? (ownPage ? ` /Pg ${ownPage} 0 R /K [${kids}]` : ` /K [${kids}]`);
  };
}

function detailsOf({ context, tags }: Structure, tag: Tag): string {
  const [details, isHead] = [tags.details.get(tag), tags.roles[tag] === "TH"];
  if (!details && !isHead) return "";
  const { lang, alt, span } = details ?? {};
  return [
    lang === undefined ? "" : ` /Lang ${PDFString.of(lang)}`,
    alt === undefined ? "" : ` /Alt ${textString(alt)}`,
    isHead || span ? ` /A ${context.obj({ O: "Table", Scope: isHead ? "Column" : undefined, ColSpan: span })}` : "",
  ].join("");
}

/** Gives each note an id that is not yet among `ids`, and adds it there. */
function noteNamer(ids: OuterTags["ids"]): (note: PDFRef) => PDFString {
  let count = 0;
  return (note) => {
    for (;;) {
      const id = `note${String(count++).padStart(8, "0")}`;
      const hex = Buffer.from(id).toString("hex");
      if (ids.has(hex)) continue;
      ids.set(hex, note);
      return PDFString.of(id);
    }
  };
}

export function writeStructure(structure: Structure, outer?: OuterTags): { root: PDFRef; elements: Spelt } {
  const { context, tags, owners } = structure;
  const root = context.nextRef();
  // The elements take the numbers after the root's.
  const numberOf = (tag: Tag): number => root.objectNumber + tag;
  const refer = (owner: Owner | undefined): string =>
    typeof owner === "number" ? ` ${numberOf(owner)} 0 R` : ` ${owner ?? "null"}`;
  const ids = new Map(outer?.ids);
  const [kidsOf, nameNote] = [kidsWriter(structure, refer), noteNamer(ids)];
  const elements = spellOut(context, tags.roles.length - 1, (index) => {
    const tag = index + 1;
    if (outer && tag === DOCUMENT)
      return `<</S /Sect /P ${outer.ref}${kidsOf(tag)} /Lang ${PDFString.of(outer.ourLang)}>>`;
    const role = tags.roles[tag];
    const parent = refer(tag === DOCUMENT ? root : tags.parents[tag]);
    const id = role === "Note" ? ` /ID ${nameNote(PDFRef.of(numberOf(tag)))}` : "";
    return `<</S /${role} /P${parent}${kidsOf(tag)}${id}${detailsOf(structure, tag)}>>`;
  });

  const ours = PDFRef.of(numberOf(DOCUMENT));
  if (outer) context.assign(outer.ref, plainDict(context, { ...outer.entries, P: root, K: [...outer.kids, ours] }));
  const numbered = owners.map((one, key) =>
    Array.isArray(one) ? `${key} [${Array.from(one, refer).join("")}]` : key + refer(one),
  );
  // Hex sorts as its bytes do, which is the order that a name tree needs.
  const names = [...ids.keys()].sort().flatMap((id) => [PDFHexString.of(id), ids.get(id)]);
  context.assign(
    root,
    plainDict(context, {
      Type: "StructTreeRoot",
      K: outer?.ref ?? ours,
      ...outer?.maps,
      ParentTree: { Nums: verbatim(`[${numbered.join("\n")}]`) },
      ParentTreeNextKey: owners.length,
      IDTree: names.length > 0 ? { Names: names } : undefined,
    }),
  );
  return { root, elements };
}
