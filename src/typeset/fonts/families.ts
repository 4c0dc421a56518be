import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import { packagePath } from "../../platform/files/package.ts";
import bundled from "./bundled.json" with { type: "json" };
import { FIT, fitOf, type HanTradition } from "./han.ts";

/** The files of one typeface. A style that it lacks is made from the nearest that it has. */
export interface Family {
  regular: string;
  bold?: string;
  italic?: string;
  boldItalic?: string;
  /** Evens out the look of scripts whose fonts are drawn small. */
  scale?: number;
  mono?: boolean;
  /** The only characters that it is opened for. */
  only?: RegExp;
}

/** Faces too large to bundle, as packages that an office may install. */
const PACKAGES = {
  zh: ["noto-serif-sc", "NotoSerifSC"],
  "zh-Hant": ["noto-serif-tc", "NotoSerifTC"],
  "zh-HK": ["noto-sans-hk", "NotoSansHK"],
  ja: ["noto-serif-jp", "NotoSerifJP"],
  ko: ["noto-sans-kr", "NotoSansKR"],
} as const;

/** Fonts for every tradition, as one collection or in a file for each. */
const PAN_SERIF = /^(NotoSerif(CJK|[A-Z]{2}\b|[A-Z]{2}_)|SourceHanSerif)/;
const PAN_SANS = /^(NotoSans(CJK|[A-Z]{2}\b|[A-Z]{2}_)|SourceHanSans)/;
const TRADITIONAL = [PAN_SERIF, /^(mingliu|songti|uming)/i, PAN_SANS, /^(msjh|pingfang)/i];
/** The system fonts that have a tradition's forms, best first. */
const REGIONAL: Record<HanTradition, RegExp[]> = {
  zh: [PAN_SERIF, /^(simsun|songti)/i, PAN_SANS, /^(msyh|pingfang|wqy)/i],
  "zh-Hant": TRADITIONAL,
  "zh-HK": TRADITIONAL,
  ja: [PAN_SERIF, /^(ipa.*m|yumin|msmincho|ヒラギノ明朝)/i, PAN_SANS, /^(ipa|yugoth|meiryo|msgothic|takao|vl-)/i],
  ko: [PAN_SERIF, /^(nanummyeongjo\.|batang)/i, PAN_SANS, /^(nanum(barun)?gothic\.|malgun\.|applemyungjo)/i],
};

export function packageFor(tradition: HanTradition): string {
  return `@expo-google-fonts/${PACKAGES[tradition][0]}`;
}

export function bundledFamilies(): Family[] {
  const folder = packagePath("dist", "fonts");
  return bundled.map(({ name, bold, italic, scale, mono, script }) => {
    const file = (style: string): string => join(folder, `${name}_${style}.ttf.br`);
    return {
      regular: file("400Regular"),
      bold: bold ? file("700Bold") : undefined,
      italic: italic ? file("400Regular_Italic") : undefined,
      boldItalic: italic ? file("700Bold_Italic") : undefined,
      scale,
      mono,
      // A currency sign belongs to no script, but only the font of its country may have it.
      only: script ? new RegExp(`[\\p{scx=${script}}\\p{Sc}]`, "u") : undefined,
    };
  });
}

/** Web fonts are among them, so that the reason for passing one over can be given. */
export function fontsBelow(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return names
      .filter((name) => /\.(ttf|ttc|otf|otc|woff2?)$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Upright fonts of ordinary weight and of the tradition first, each with the bold and italic files that are named after it. */
function familiesOf(paths: readonly string[], tradition: HanTradition): Family[] {
  const all = new Set(paths);
  const isStyled = (path: string): number =>
    Number(/bold|italic|oblique|light|thin|medium|heavy|black|condensed/i.test(basename(path)));
  const fit = (path: string): number => fitOf(basename(path), tradition);
  const styled = (path: string, style: string): string | undefined =>
    [`-${style}`, style]
      .map((suffix) => path.replace(/(?:-?Regular)?(\.\w+)$/, `${suffix}$1`))
      .find((name) => all.has(name));
  return paths
    .toSorted((a, b) => isStyled(a) - isStyled(b) || fit(a) - fit(b))
    .map((regular) => ({
      regular,
      bold: styled(regular, "Bold"),
      italic: styled(regular, "Italic"),
      boldItalic: styled(regular, "BoldItalic"),
    }));
}

export function familiesIn(folder: string, tradition: HanTradition): Family[] {
  return familiesOf(fontsBelow(folder), tradition);
}

/** The optional packages, installed in or above the register's folder or beside this program. */
export function packagedFamilies(dir: string, tradition?: HanTradition): Family[] {
  const wanted = tradition ? [PACKAGES[tradition]] : Object.values(PACKAGES);
  const searched = [resolve(dir, "package.json"), packagePath("package.json")].flatMap(
    (from) => createRequire(from).resolve.paths("@expo-google-fonts") ?? [],
  );
  return wanted.flatMap(([name, prefix]) => {
    const file = (root: string, style: string): string =>
      join(root, "@expo-google-fonts", name, style, `${prefix}_${style}.ttf`);
    const root = searched.find((modules) => existsSync(file(modules, "400Regular")));
    return root ? [{ regular: file(root, "400Regular"), bold: file(root, "700Bold") }] : [];
  });
}

export function systemFontFolders(): string[] {
  const named = process.env.DECREE_FONT_PATH;
  if (named !== undefined) return named.split(delimiter).filter(Boolean);
  const home = homedir();
  if (process.platform === "darwin") return ["/System/Library/Fonts", "/Library/Fonts", join(home, "Library/Fonts")];
  if (process.platform === "win32") {
    return [join(process.env.WINDIR ?? "C:/Windows", "Fonts"), join(home, "AppData/Local/Microsoft/Windows/Fonts")];
  }
  return ["/usr/share/fonts", "/usr/local/share/fonts", join(home, ".local/share/fonts"), join(home, ".fonts")];
}

/** The system's fonts: those that are known to have the tradition's forms, and the others. */
export function systemFamilies(
  folders: readonly string[],
  tradition: HanTradition,
): { regional: Family[]; others: Family[] } {
  // These draw a box or a block sign for every character, and so would hide a missing one.
  const usable = folders.flatMap(fontsBelow).filter((path) => !/lastresort|tofu|notdef/i.test(basename(path)));
  const all = familiesOf(usable, tradition);
  const matching = (patterns: RegExp[]): Family[] => [
    ...new Set(patterns.flatMap((pattern) => all.filter(({ regular }) => pattern.test(basename(regular))))),
  ];
  return {
    regional: matching(REGIONAL[tradition]).filter(({ regular }) => fitOf(basename(regular), tradition) < FIT.foreign),
    others: matching([/^noto(?!.*CJK)/i, /^(noto|droid|dejavu)/i, /./]),
  };
}
