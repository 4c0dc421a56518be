// Runs pdf.js, in a thread that can be ended and whose globals it may change. It is built as dist/pdf-words/thread.js.

import { readFileSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { brotliDecompressSync } from "node:zlib";
import type { PDFPageProxy } from "pdfjs-dist";
import { messageOf } from "../../../core/format/errors.ts";
import type { Piece, PrintedPage } from "../../../document/compare/printed.ts";

export interface Order {
  bytes: Uint8Array;
  maxCharacters: number;
}

export type Reply = { pages: PrintedPage[] } | { fault: "encrypted" | "long" } | { fault: "damaged"; detail: string };

type Matrix = [number, number, number, number, number, number];
type Content = Awaited<ReturnType<PDFPageProxy["getTextContent"]>>;

const { push } = Array.prototype;
// pdf.js makes a matrix for its canvas as it loads. Nothing is drawn here.
Object.assign(globalThis, { DOMMatrix: class {} });
// It touches `Response`, for which Node would load its HTTP client, and without `DecompressionStream` it unpacks
// a page by itself, which is quicker than waiting for another thread.
Object.defineProperties(globalThis, { Response: { value: class {} }, DecompressionStream: { value: undefined } });
// It also asks what browser this is, which Node 20 cannot answer and later ones answer by the user's settings.
Object.defineProperty(globalThis, "navigator", { value: { platform: "", userAgent: "", language: "en-US" } });
// The parser is stored compressed. Loading it lets pdf.js parse in this thread and start no other.
const parser = brotliDecompressSync(readFileSync(new URL("pdf.worker.js.br", import.meta.url)));
await import(`data:text/javascript;base64,${parser.toString("base64")}`);
const { getDocument, Util } = await import("pdfjs-dist/legacy/build/pdf.mjs");
// Its polyfills replace `push` with a far slower one, for the sake of arrays of 2^32 items.
Array.prototype.push = push;

async function* piecesOf(page: PDFPageProxy): AsyncGenerator<Piece[]> {
  const { transform } = page.getViewport({ scale: 1 });
  const marks: boolean[] = [];
  const reader: ReadableStreamDefaultReader<Content> = page
    .streamTextContent({ includeMarkedContent: true, disableNormalization: true })
    .getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const pieces: Piece[] = [];
    for (const item of part.value.items) {
      if (!("str" in item)) {
        if (item.type === "endMarkedContent") marks.pop();
        else marks.push(marks.at(-1) === true || ("tag" in item && item.tag === "Artifact"));
      } else if (item.str.trim() !== "") {
        const [a, b, c, d, left, top] = Util.transform(transform, item.transform) as Matrix;
        const scale = Math.hypot(a, b) || 1;
        const [x, y] = [(left * a + top * b) / scale, (top * a - left * b) / scale];
        const isArtifact = marks.at(-1) === true;
        pieces.push({ text: item.str, x, y, width: item.width, size: Math.hypot(c, d), isArtifact });
      }
    }
    yield pieces;
  }
}

/** Undefined when it has more characters than there is room for. */
async function readPage(page: PDFPageProxy, room: number, isWordByWord: boolean): Promise<PrintedPage | undefined> {
  // scripts/bundle.js makes pdf.js read this.
  Object.assign(globalThis, { widestGapInPiece: isWordByWord ? 0 : undefined });
  const all: PrintedPage = [];
  for await (const pieces of piecesOf(page)) {
    for (const piece of pieces) {
      room -= piece.text.length;
      all.push(piece);
    }
    if (room < 0) return undefined;
  }
  return all;
}

/** LibreOffice leaves holes for the letters that a font lacks, and then goes back along the line to draw them. */
function fillsHole({ x, y, size, width }: Piece, index: number, pieces: readonly Piece[]): boolean {
  const isAround = (other: Piece): boolean =>
    Math.abs(other.y - y) < size / 4 && other.x < x && x + Math.min(width, size) / 2 < other.x + other.width;
  return pieces.slice(Math.max(0, index - 32), index).some(isAround);
}

async function read({ bytes, maxCharacters }: Order): Promise<Reply> {
  const pdf = await getDocument({
    data: bytes,
    verbosity: 0,
    isEvalSupported: false,
    useWorkerFetch: false,
    useWasm: false,
    useSystemFonts: false,
    disableFontFace: true,
  }).promise;
  const pages: PrintedPage[] = [];
  let characters = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    let pieces = await readPage(page, maxCharacters - characters, false);
    if (pieces?.some(fillsHole)) pieces = await readPage(page, maxCharacters - characters, true);
    if (!pieces) return { fault: "long" };
    for (const { text } of pieces) characters += text.length;
    pages.push(pieces);
  }
  return { pages };
}

function faultOf(error: unknown): Reply {
  return error instanceof Error && error.name === "PasswordException"
    ? { fault: "encrypted" }
    : { fault: "damaged", detail: messageOf(error) };
}

parentPort?.once("message", async (order: Order) => parentPort?.postMessage(await read(order).catch(faultOf)));
