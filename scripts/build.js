// Bundles the source into dist/, with its type declarations, its fonts, its languages and verify.html.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundlePdfWords, bundleProgram } from "./bundle.js";
import { bundleDesk } from "./desk.js";
import { bundleFonts } from "./fonts.js";
import { bundleLanguages } from "./languages.js";
import { writeTypes } from "./types.js";

rmSync("dist", { recursive: true, force: true });

const common = { bundle: true, format: "esm", target: "es2023", outdir: "dist", logLevel: "warning" };
await bundleProgram(common);
await bundlePdfWords(common);
await bundleDesk(common);
await bundleLanguages();
// Building for the browser fails if the verifier ever imports from Node.
await build({ ...common, entryPoints: { verify: "src/core/verify/index.ts" }, platform: "browser" });

const noble = readFileSync("node_modules/@noble/hashes/LICENSE", "utf8");
const forPages = { ...common, platform: "browser", minify: true };
await build({ ...forPages, entryPoints: { gazette: "src/web/gazette/style.css" } });
await build({
  ...forPages,
  entryPoints: { verifier: "src/web/gazette/verifier/browser.ts" },
  format: "iife",
  footer: { js: `/* SHA-256 for large annexes is from @noble/hashes.\n${noble}*/` },
});
await build({ ...forPages, entryPoints: { "gazette-search": "src/web/gazette/search/browser.ts" }, format: "iife" });
await build({
  ...common,
  entryPoints: { "verifier-page": "src/web/gazette/verifier/page.ts" },
  platform: "node",
  packages: "external",
});
const { generalVerifier } = await import("../dist/verifier-page.js");
writeFileSync("dist/verify.html", await generalVerifier(readFileSync("dist/verifier.js", "utf8")));
rmSync("dist/verifier.js");
rmSync("dist/verifier-page.js");

await bundleFonts();
writeTypes();
