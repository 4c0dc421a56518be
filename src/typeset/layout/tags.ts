// The structure of a tagged PDF. A long text has half a million elements, which all wait for its last page. As objects
// they would fill the memory and keep the garbage collector busy, so each is only a place in a few lists.

/** An element, counted from 1. */
export type Tag = number;

export const DOCUMENT: Tag = 1;

export interface TagDetails {
  /** What a figure shows. */
  alt?: string;
  /** How many columns a cell covers. */
  span?: number;
  /** Its language, where that is not the document's. */
  lang?: string;
}

export interface Tags {
  roles: string[];
  /** An element's children are in the order in which they were added. */
  parents: Tag[];
  details: Map<Tag, TagDetails>;
}

export function newTags(): Tags {
  return { roles: ["", "Document"], parents: [0, 0], details: new Map() };
}

export function addTag({ roles, parents, details }: Tags, parent: Tag, role: string, more?: TagDetails): Tag {
  const tag = roles.push(role) - 1;
  parents.push(parent);
  if (more) details.set(tag, more);
  return tag;
}

/** Where each tag stands in `list`, as linked lists: `first` by tag, then `next` by place. Place 0 is unused, and ends them. */
export function placesByTag({ roles }: Tags, list: readonly Tag[]): { first: Int32Array; next: Int32Array } {
  const [first, next] = [new Int32Array(roles.length), new Int32Array(list.length)];
  for (let place = list.length - 1; place > 0; place--) {
    const tag = list[place] as Tag;
    next[place] = first[tag] as number;
    first[tag] = place;
  }
  return { first, next };
}
