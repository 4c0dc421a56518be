// The rules of PDF/UA-1 that depend on the text. The way in which pages are written keeps the others.

import { DOCUMENT, placesByTag, type Tag, type Tags } from "../layout/tags.ts";

/**
 * Raises each heading that lies more than one level below the one before it (7.4.2). Layout counts levels in its own
 * order, which is not the reader's in footnotes and wide tables, and it counts a heading that turns out empty.
 */
export function closeHeadingGaps(tags: Tags): void {
  const { roles } = tags;
  const { first, next } = placesByTag(tags, tags.parents);
  let level = 0;
  const visit = (tag: Tag): void => {
    const role = roles[tag] as string;
    if (/^H\d$/.test(role)) {
      level = Math.min(Number(role[1]), level + 1);
      roles[tag] = `H${level}`;
    }
    for (let child = first[tag]; child; child = next[child]) visit(child);
  };
  visit(DOCUMENT);
}

/** Whether its language is determined (7.2) and each figure is described (7.3). */
export function isAccessible({ roles, details }: Tags, lang: string): boolean {
  if (/^und(-|$)/.test(lang)) return false;
  return roles.every((role, tag) => role !== "Figure" || !!details.get(tag)?.alt);
}
