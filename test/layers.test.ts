import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const imports = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts"))
  .flatMap((name) =>
    Array.from(readFileSync(join("src", name), "utf8").matchAll(/(?:from |import\(?) ?"([^"]+)"/g), ([, target]) => ({
      name,
      from: name.split(sep)[0],
      to: target.startsWith(".") ? relative("src", join("src", dirname(name), target)).split(sep)[0] : target,
    })),
  );
const importers = (to: string) => [...new Set(imports.filter((one) => one.to === to).map(({ from }) => from))].sort();
const importedBy = (from: string) =>
  [...new Set(imports.filter((one) => one.from === from).map(({ to }) => to))].sort();

test("the format, the log and the verifier import nothing from outside themselves", () => {
  expect(importedBy("format")).toEqual(["format"]);
  expect(importedBy("verify")).toEqual(["format", "log", "verify"]);
  expect(importedBy("log")).toEqual(["format", "log"]);
});

test("imports point one way, and only the store knows SQL", () => {
  expect(importers("cli")).toEqual(["cli"]);
  expect(importers("register")).toEqual(["cli", "gazette", "index.ts", "register"]);
  expect(importers("gazette")).toEqual(["cli", "gazette", "index.ts"]);
  expect(importers("knex")).toEqual(["store"]);
});
