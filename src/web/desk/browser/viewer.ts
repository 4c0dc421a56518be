// Draws a PDF with pdf.js. Only the pages near the window are drawn, so a long one takes no more memory than a short one.

import type { PDFDocumentProxy } from "pdfjs-dist";

const LIBRARY = new URL("../pdf/", import.meta.url).href;
const MAX_PIXELS = 12_000_000;

/** The build leaves pdf.js no `fetch` of its own, since the register also runs it on files from anyone. */
class BinaryDataFactory {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const answer = await fetch(new URL(filename, import.meta.url));
    if (!answer.ok) throw new Error(`${filename} is not bundled`);
    return new Uint8Array(await answer.arrayBuffer());
  }
}

/** Puts pdf.js in the browser's cache while the clerk is still looking for a file. */
export function expectPages(): void {
  for (const name of ["pdf.js", "pdf.worker.js"])
    fetch(LIBRARY + name)
      .then((answer) => answer.blob())
      // It is asked for again when it is needed.
      .catch(() => undefined);
}

async function load(path: string): Promise<PDFDocumentProxy> {
  const port = new Worker(`${LIBRARY}pdf.worker.js`, { type: "module" });
  const library: Promise<typeof import("pdfjs-dist")> = import(`${LIBRARY}pdf.js`);
  const [{ getDocument, GlobalWorkerOptions }, answer] = await Promise.all([library, fetch(path)]);
  GlobalWorkerOptions.workerPort = port;
  const data = await answer.arrayBuffer();
  return getDocument({ data, BinaryDataFactory, useWorkerFetch: false, isEvalSupported: false }).promise;
}

async function draw(pdf: PDFDocumentProxy, number: number, sheet: HTMLElement): Promise<void> {
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const sharp = (sheet.clientWidth * Math.max(1.5, devicePixelRatio)) / width;
  const viewport = page.getViewport({ scale: Math.min(sharp, Math.sqrt(MAX_PIXELS / (width * height))) });
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: viewport.width, height: viewport.height, dir: "ltr" });
  sheet.style.aspectRatio = `${width} / ${height}`;
  sheet.replaceChildren(canvas);
  await page.render({ canvas, viewport }).promise;
  sheet.dataset.drawn = "";
  page.cleanup();
}

export async function showPages(box: HTMLElement): Promise<void> {
  const { pdf: path = "", label = "", failed = "" } = box.dataset;
  const fail = (): void =>
    box.replaceChildren(
      Object.assign(document.createElement("p"), { className: "mistake", role: "alert", textContent: failed }),
    );
  const pdf = await load(path).catch(fail);
  if (!pdf) return;
  const sheets = Array.from({ length: pdf.numPages }, (_, index) => {
    const ariaLabel = label.replace("{page}", String(index + 1)).replace("{pages}", String(pdf.numPages));
    return Object.assign(document.createElement("div"), { className: "sheet", role: "img", ariaLabel });
  });
  const near = new Set<HTMLElement>();
  // Drawn side by side, the first page would be there no sooner than the last.
  let turn = Promise.resolve();
  const drawIfNear = async (sheet: HTMLDivElement): Promise<void> => {
    if (near.has(sheet)) await draw(pdf, (sheets as HTMLDivElement[]).indexOf(sheet) + 1, sheet);
    if (!near.has(sheet)) sheet.replaceChildren();
  };
  const observer = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes) {
        const sheet = target as HTMLDivElement;
        near[isIntersecting ? "add" : "delete"](sheet);
        turn = turn.then(() => drawIfNear(sheet)).catch(fail);
      }
    },
    { rootMargin: "300% 0px" },
  );
  for (const sheet of sheets) observer.observe(box.appendChild(sheet));
}
