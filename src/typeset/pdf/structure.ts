import { type PDFContext, type PDFObject, type PDFRef, PDFString } from "pdf-lib";
import type { Tag } from "../layout/rows.ts";
import { textString } from "./values.ts";

interface Element {
  ref: PDFRef;
  page: PDFRef;
  /** Its content in reading order. A number is marked content on `page`. */
  kids: (number | PDFObject)[];
}

/** The structure tree of a tagged PDF, filled in as the pages are written. */
export interface Structure {
  context: PDFContext;
  elements: Map<Tag, Element>;
  /** The parent tree: for each page, the owners of its marked content, and for each link, its owner. */
  owners: (PDFRef[] | PDFRef)[];
}

function elementOf({ context, elements }: Structure, tag: Tag, page: PDFRef): Element {
  const element = elements.get(tag) ?? { ref: context.nextRef(), page, kids: [] };
  elements.set(tag, element);
  return element;
}

/** Makes the next marked content on a page a part of `tag`, and returns its id. */
export function markContent(structure: Structure, tag: Tag, page: PDFRef, owners: PDFRef[]): number {
  const element = elementOf(structure, tag, page);
  const id = owners.push(element.ref) - 1;
  element.kids.push(element.page === page ? id : structure.context.obj({ Type: "MCR", Pg: page, MCID: id }));
  return id;
}

/** As `markContent`, inside a new Link element that also owns the annotation. */
export function markLink(
  structure: Structure,
  tag: Tag,
  page: PDFRef,
  owners: PDFRef[],
  annotation: PDFRef,
): { id: number; key: number } {
  const { context } = structure;
  const parent = elementOf(structure, tag, page);
  const id = owners.length;
  const link = context.register(
    context.obj({ S: "Link", P: parent.ref, Pg: page, K: [id, { Type: "OBJR", Obj: annotation }] }),
  );
  owners.push(link);
  parent.kids.push(link);
  return { id, key: structure.owners.push(link) - 1 };
}

export function writeStructure(structure: Structure, document: Tag): PDFRef {
  const { context, elements, owners } = structure;
  const root = context.nextRef();
  const notes: [id: string, ref: PDFRef][] = [];
  const write = (tag: Tag, parent: PDFRef): PDFRef => {
    const element = elements.get(tag);
    const ref = element?.ref ?? context.nextRef();
    const kids = [...(element?.kids ?? []), ...tag.children.map((child) => write(child, ref))];
    const id = tag.role === "Note" ? `note${String(notes.length).padStart(8, "0")}` : undefined;
    if (id) notes.push([id, ref]);
    const cell = { O: "Table", Scope: tag.role === "TH" ? "Column" : undefined, ColSpan: tag.span };
    const entries = {
      S: tag.role,
      P: parent,
      Pg: element?.page,
      K: kids,
      ID: id === undefined ? undefined : PDFString.of(id),
      Alt: tag.alt === undefined ? undefined : textString(tag.alt),
      A: tag.role === "TH" || (tag.span ?? 1) > 1 ? cell : undefined,
    };
    context.assign(ref, context.obj(entries));
    return ref;
  };
  const top = write(document, root);
  context.assign(
    root,
    context.obj({
      Type: "StructTreeRoot",
      K: top,
      ParentTree: { Nums: owners.flatMap((owner, key) => [key, owner]) },
      ParentTreeNextKey: owners.length,
      IDTree: notes.length > 0 ? { Names: notes.flatMap(([id, ref]) => [PDFString.of(id), ref]) } : undefined,
    }),
  );
  return root;
}
