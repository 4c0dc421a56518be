import { PDFDocument, PDFName, StandardFonts } from "pdf-lib";

/** A PDF of one page with text near two corners, after `change` has had its way with it. */
export async function readyPdf(change = (_) => {}, options = {}) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const page = pdf.addPage([400, 500]);
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  page.drawText("Top left 12", { x: 60, y: 440, font, size: 18 });
  page.drawText("Very bottom", { x: 250, y: 2, font, size: 12 });
  const { context } = pdf;
  const set = (dict, entries) => {
    for (const [key, value] of context.obj(entries).entries()) dict.set(key, value);
  };
  const annotate = (entries) =>
    page.node.addAnnot(context.register(context.obj({ Type: "Annot", Rect: [50, 50, 150, 100], F: 4, ...entries })));
  const layer = (isOn: boolean) => {
    const group = context.register(context.obj({ Type: "OCG", Name: PDFName.of("Layer") }));
    set(pdf.catalog, { OCProperties: { OCGs: [group], D: { OFF: isOn ? [] : [group] } } });
    set(page.node.Resources(), { Properties: { L: group } });
    page.node.addContentStream(context.register(context.stream("/OC /L BDC 200 200 50 50 re f EMC")));
  };
  await change({ pdf, page, context, set, annotate, layer });
  return Buffer.from(await pdf.save(options));
}
