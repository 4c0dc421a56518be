import type { Style } from "../../document/model.ts";
import { draws, type Face, loadFace } from "./face.ts";
import {
  bundledFamilies,
  type Family,
  familiesIn,
  packagedFamilies,
  systemFamilies,
  systemFontFolders,
} from "./families.ts";
import { type FontFile, maps, openFontFile, WEIGHT } from "./font-file.ts";
import { EAST_ASIAN, fitOf, type HanTradition } from "./han.ts";

/** A face, and how to make up for a style that it lacks. */
export interface Font {
  face: Face;
  scale: number;
  embolden: boolean;
  slant: boolean;
}

export interface FontPlaces {
  /** The register's folder. */
  dir: string;
  /** The office's `templates/fonts`. */
  officeFolder: string;
  /** The families that its layout names. */
  chosen: readonly Family[];
  systemFolders?: readonly string[];
}

/** Finds the font for a character with its marks, in a style. Throws a MissingCharacter when none has it. */
export type FontFinder = (style: Style) => (cluster: string) => Font;

export class MissingCharacter extends Error {
  readonly cluster: string;

  constructor(cluster: string) {
    super("no font has a character");
    this.cluster = cluster;
  }
}

function remembered<K, V>(make: (key: K) => V): (key: K) => V {
  const made = new Map<K, V>();
  return (key) => {
    const known = made.get(key);
    if (known !== undefined) return known;
    const value = make(key);
    made.set(key, value);
    return value;
  };
}

/** Latin, Greek and Cyrillic. */
const LISTED_CODES = 0x530;

const fontsAt = remembered(openFontFile);
const faceOf = remembered(loadFace);

function mayHave(file: FontFile, cluster: string): boolean {
  // HarfBuzz makes up the odd spaces and invisible characters, and composes or decomposes accents.
  if (/^[\s\p{Default_Ignorable_Code_Point}]/u.test(cluster)) return true;
  // Only letters may be put together from parts: "≠" as "=" and a stray stroke could be misread.
  const decomposed = /^\p{L}/u.test(cluster) ? cluster.normalize("NFD") : cluster;
  return [cluster, cluster.normalize("NFC"), decomposed].some((form) => maps(file, form.codePointAt(0) ?? 0));
}

function stylesOf({ regular, bold, italic, boldItalic }: Family, style: Style): (string | undefined)[] {
  if (style.bold && style.italic) return [boldItalic, bold, italic, regular];
  return [style.bold ? bold : style.italic ? italic : undefined, regular];
}

/** The fonts in one file, the most fitting first. */
function membersOf(path: string | undefined, style: Style, tradition: HanTradition): FontFile[] {
  const fonts = path === undefined ? "absent" : fontsAt(path);
  if (typeof fonts === "string") return [];
  const slope = ({ isItalic }: FontFile): number => Number(isItalic !== !!style.italic);
  const weight = (font: FontFile): number => Math.abs(font.weight - (style.bold ? WEIGHT.bold : WEIGHT.regular));
  return fonts.toSorted(
    (a, b) => fitOf(a.name, tradition) - fitOf(b.name, tradition) || slope(a) - slope(b) || weight(a) - weight(b),
  );
}

export function fontFinder(places: FontPlaces, tradition: HanTradition): FontFinder {
  const own = remembered(() => familiesIn(places.officeFolder, tradition));
  const system = remembered(() => systemFamilies(places.systemFolders ?? systemFontFolders(), tradition));
  const bundled = bundledFamilies();
  const sources = [
    () => places.chosen,
    () => bundled.filter(({ mono }) => !mono),
    () => own(undefined),
    () => packagedFamilies(places.dir, tradition),
    () => bundled.filter(({ mono }) => mono),
    () => system(undefined).regional,
    () => packagedFamilies(places.dir),
    () => system(undefined).others,
  ];
  const familiesFrom = remembered((source: () => readonly Family[]) => source());

  function* candidates(cluster: string, style: Style): Generator<Family> {
    // A private-use character means what its font says, so only the office's own fonts may show one.
    if (/\p{Co}/u.test(cluster)) return yield* [...places.chosen, ...own(undefined)];
    if (style.mono) yield* bundled.filter(({ mono }) => mono);
    for (const source of sources) yield* familiesFrom(source);
  }

  function* filesOf(family: Family, style: Style): Generator<FontFile> {
    for (const path of stylesOf(family, style)) yield* membersOf(path, style, tradition);
  }

  const finderFor = (style: Style): ((cluster: string) => Font) => {
    const fonts = new Map<FontFile, Font>();
    const search = remembered((cluster: string): Font => {
      // These scripts have no italics, and slanting only deforms them.
      if (style.italic && EAST_ASIAN.test(cluster)) return find({ ...style, italic: false })(cluster);
      for (const family of candidates(cluster, style)) {
        if (family.only?.test(cluster) === false) continue;
        for (const file of filesOf(family, style)) {
          if (!mayHave(file, cluster) || !draws(faceOf(file), cluster)) continue;
          const font = fonts.get(file) ?? {
            face: faceOf(file),
            scale: family.scale ?? 1,
            embolden: !!style.bold && !file.isBold,
            slant: !!style.italic && !file.isItalic,
          };
          fonts.set(file, font);
          return font;
        }
      }
      throw new MissingCharacter(cluster);
    });
    // It is asked for every letter, and a list answers several times faster than a map.
    const byCode = new Array<Font | undefined>(LISTED_CODES).fill(undefined);
    return (cluster) => {
      const code = cluster.charCodeAt(0);
      if (cluster.length > 1 || code >= LISTED_CODES) return search(cluster);
      byCode[code] ??= search(cluster);
      return byCode[code];
    };
  };

  const finders: ((cluster: string) => Font)[] = [];
  const find: FontFinder = (style) => {
    const variant = (style.bold ? 1 : 0) + (style.italic ? 2 : 0) + (style.mono ? 4 : 0);
    finders[variant] ??= finderFor(style);
    return finders[variant];
  };
  return find;
}
