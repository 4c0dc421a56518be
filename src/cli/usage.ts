import type { Options } from "yargs";
import type { Run } from "./arguments.ts";

export interface Command {
  usage: string;
  summary: string;
  options?: Record<string, Options>;
  /** Each command's code loads only when it runs, so that a citizen's `verify` needs no database. */
  load?: () => Promise<{ run: Run }>;
  subcommands?: Command[];
}

const text = (describe: string): Options => ({ type: "string", requiresArg: true, describe });
const flag = (describe: string): Options => ({ type: "boolean", describe });

export const COMMON: Record<string, Options> = {
  dir: text("The register's folder (default: the current one)"),
  json: flag("Print the result as JSON"),
  yes: flag("Go ahead without asking"),
};

const PASSPHRASE = { "passphrase-file": text("A file whose first line is the passphrase") };
const TRUST = { trust: text("The office's trust file, public key, certificate or fingerprint") };
const AS = { as: text("The official who acts, if the keys of several are here") };
const KEY = {
  key: text("An RSA key that the office has already"),
  cert: text("That key's certificate, with its chain"),
  ...PASSPHRASE,
};
const ORDINANCE = {
  title: text("The title (default: the first heading or line)"),
  type: text("order, declaration, or a type of the office's own (default: order)"),
  date: text("The legal date (default: today)"),
  lang: text("The language, such as en or de-CH"),
  annex: text("A file or folder to annex, or one ready zip. May be repeated"),
  encoding: text("The encoding of a text that is not UTF-8, such as windows-1252"),
  "allow-missing-figures": flag("Print the caption alone where a figure's file is missing"),
  ...AS,
};

export const COMMANDS: Command[] = [
  {
    usage: "init",
    summary: "Found a register: its keys and entry 0",
    options: {
      name: text("The office's name"),
      official: text("The first official's name or title"),
      origin: text("The register's unique name, such as laws.example.org"),
      url: text("The address at which the register will be published"),
      ...KEY,
    },
    load: () => import("./commands/init.ts"),
  },
  {
    usage: "preview <file>",
    summary: "Typeset an ordinance without entering it",
    options: { out: { ...text("The PDF to write"), demandOption: true }, ...ORDINANCE },
    load: () => import("./commands/preview.ts"),
  },
  {
    usage: "issue <files..>",
    summary: "Enter ordinances in the register, for good",
    options: { ...ORDINANCE, again: flag("Enter it even if the same ordinance is there already"), ...PASSPHRASE },
    load: () => import("./commands/issue.ts"),
  },
  {
    usage: "extract [ordinals..]",
    summary: "Check entries and write their PDFs",
    options: {
      all: flag("Every entry"),
      out: text("The folder to write in (default: extracts)"),
      zip: flag("Also make one archive of each extract"),
    },
    load: () => import("./commands/extract.ts"),
  },
  {
    usage: "verify <files..>",
    summary: "Check, offline, whether an office issued exactly these PDFs",
    options: { ...TRUST, annex: text("The annex that came beside the PDF") },
    load: () => import("./commands/verify.ts"),
  },
  {
    usage: "audit",
    summary: "Check the whole register",
    options: { ...TRUST, against: text("An earlier head, N:HASH, or a citizen's PDF. May be repeated") },
    load: () => import("./commands/audit.ts"),
  },
  {
    usage: "list",
    summary: "List the ordinances",
    options: { type: text("Only this type"), from: text("Only from this date"), to: text("Only up to this date") },
    load: () => import("./commands/list.ts"),
  },
  {
    usage: "show <ordinal>",
    summary: "Show one entry",
    options: { text: flag("Print its text") },
    load: () => import("./commands/show.ts"),
  },
];
