// The time and peak memory of issuing a PDF of 500 pages, and a scan of 50 MB. Usage: node bench/ready-pdf.js

import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { PDFDocument, PDFName } from "pdf-lib";
import { found } from "../dist/index.js";
import { PEAK } from "./measure.js";

const dir = mkdtempSync(join(tmpdir(), "decree-bench-"));
await found(dir, { office: "Bench", passphrase: "bench" });

async function pdfOf(count, fill) {
  const pdf = await PDFDocument.create();
  for (let number = 1; number <= count; number++) fill(pdf.addPage(), number, pdf.context);
  return pdf.save();
}

const samples = {
  "500 pages of text": await pdfOf(500, (page, number) => {
    page.drawText(`${number}. The market officer may close the market, or any part of it.\n`.repeat(55), {
      x: 60,
      y: 780,
      size: 11,
      lineHeight: 13,
    });
  }),
  // Noise does not compress, so 25 grey pages make 50 MB.
  "25 scanned pages": await pdfOf(25, (page, _, context) => {
    const entries = {
      Subtype: "Image",
      Width: 1250,
      Height: 1600,
      ColorSpace: "DeviceGray",
      BitsPerComponent: 8,
      Filter: "FlateDecode",
    };
    page.node.setXObject(PDFName.of("Scan"), context.register(context.stream(deflateSync(randomBytes(2e6)), entries)));
    page.node.addContentStream(context.register(context.stream("595 0 0 842 0 0 cm /Scan Do")));
  }),
};

const program = `
  import { issue } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
  await issue(process.argv[1], [{ file: process.argv[2] }], { passphrase: "bench" });
  console.log(JSON.stringify({ seconds: Number(process.uptime().toFixed(1)), peakMB: Math.round(${PEAK}) }));`;
const rows = Object.entries(samples).map(([name, bytes]) => {
  writeFileSync(join(dir, "a.pdf"), bytes);
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", program, dir, join(dir, "a.pdf")],
    { encoding: "utf8" },
  );
  if (!stdout) throw new Error(stderr);
  return { name, fileMB: Number((bytes.length / 1e6).toFixed(1)), ...JSON.parse(stdout) };
});
console.table(rows);
rmSync(dir, { recursive: true });
