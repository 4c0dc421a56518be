import type { PDFContext, PDFRef } from "pdf-lib";
import { textString } from "./values.ts";

export interface Bookmark {
  level: number;
  title: string;
  page: PDFRef;
  top: number;
}

interface Branch {
  ref: PDFRef;
  children: (Branch & Bookmark)[];
}

/** The bookmarks as a tree by their levels, with all but the top level folded. */
export function writeOutline(context: PDFContext, bookmarks: readonly Bookmark[]): PDFRef {
  const root: Branch = { ref: context.nextRef(), children: [] };
  let open: (Branch & Bookmark)[] = [];
  for (const bookmark of bookmarks) {
    const branch = { ...bookmark, ref: context.nextRef(), children: [] };
    open = open.filter(({ level }) => level < bookmark.level);
    (open.at(-1) ?? root).children.push(branch);
    open.push(branch);
  }

  const ends = ({ children }: Branch): Record<string, PDFRef | undefined> => ({
    First: children[0]?.ref,
    Last: children.at(-1)?.ref,
  });
  const write = ({ ref: parent, children }: Branch): void => {
    children.forEach((branch, index) => {
      const entries = {
        Title: textString(branch.title),
        Parent: parent,
        Prev: children[index - 1]?.ref,
        Next: children[index + 1]?.ref,
        ...ends(branch),
        Count: branch.children.length > 0 ? -branch.children.length : undefined,
        Dest: [branch.page, "XYZ", null, Math.round(branch.top), null],
      };
      context.assign(branch.ref, context.obj(entries));
      write(branch);
    });
  };
  write(root);
  context.assign(root.ref, context.obj({ Type: "Outlines", ...ends(root), Count: root.children.length }));
  return root.ref;
}
