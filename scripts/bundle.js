// Bundles the command and its threads with their libraries, which Node would take several times longer to load file by file.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Knex names every database that it knows, and loads the one that is asked for. */
const withoutOtherDatabases = {
  name: "without-other-databases",
  setup(bundler) {
    bundler.onResolve(
      { filter: /^\.\/(better-sqlite3|cockroachdb|maria|mssql|mysql|oracle|pgnative|redshift)/ },
      (path) => (/knex.lib.dialects.index/.test(path.importer) ? { external: true } : undefined),
    );
  },
};

/** Yargs looks for its translations three folders above its own code, which from the bundle is outside the package. */
const withoutLocales = {
  name: "without-locales",
  setup(bundler) {
    bundler.onLoad({ filter: /yargs.lib.platform-shims.esm\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("../../../locales", "../locales"),
    }));
  },
};

function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json")));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    return [`# ${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file)))].join("\n\n");
  });
}

export async function bundleCommand(common) {
  const { metafile } = await build({
    ...common,
    entryPoints: { decree: "src/cli/main.ts", thread: "src/register/thread.ts" },
    platform: "node",
    mainFields: ["module", "main"],
    // These have files of their own beside their code.
    external: ["sqlite3", "pg", "pg-query-stream", "harfbuzzjs"],
    alias: { "string-width": "./scripts/string-width.js" },
    plugins: [withoutOtherDatabases, withoutLocales],
    banner: { js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);' },
    splitting: true,
    chunkNames: "command/[name]-[hash]",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
  });
  writeFileSync("dist/command/LICENSES.txt", licencesOf(metafile).join("\n\n"));
}
