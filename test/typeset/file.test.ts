import { PDFDocument, PDFRef, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import { fileOf, spellOut } from "../../src/typeset/pdf/file.ts";

test.each([
  [[], 1],
  [[3], 1300],
  [[4, 5, 9], 512],
  [[3, 10, 11], 0],
  [[11], 2],
])(
  "the file is byte for byte what pdf-lib writes, with the numbers %j unused and %i objects spelt out",
  async (unused: number[], count: number) => {
    const [theirs, ours] = await Promise.all([0, 1].map(() => PDFDocument.create({ updateMetadata: false })));
    const objectFor = ({ context }: PDFDocument, number: number) =>
      number % 3 === 0 && number <= 11
        ? context.stream(Buffer.from([0, 200, number]))
        : context.obj({ K: [number, PDFRef.of(number)], T: PDFString.of("\xe9") });
    for (let number = 3; number <= 11; number++) {
      for (const pdf of [theirs, ours]) {
        const ref = pdf.context.nextRef();
        if (!unused.includes(number)) pdf.context.assign(ref, objectFor(pdf, number));
      }
    }
    for (let index = 0; index < count; index++) theirs.context.register(objectFor(theirs, 12 + index));
    const spelt = spellOut(ours.context, count, (index) => String(objectFor(ours, 12 + index)));
    const expected = await theirs.save({ useObjectStreams: false, addDefaultPage: false });
    expect(Buffer.from(fileOf(ours.context, spelt)).toString("latin1")).toBe(Buffer.from(expected).toString("latin1"));
  },
);
