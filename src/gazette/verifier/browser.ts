// The script of verify.html. The checking itself is that of `decree verify`.

import { sha256 } from "@noble/hashes/sha2";
import { toHex } from "../../format/bytes.ts";
import { type Digest, sameDigest } from "../../format/entry.ts";
import { InputError } from "../../format/errors.ts";
import { MAX_EXTRACT_BYTES } from "../../verify/intact.ts";
import { MAX_TRUST_BYTES, readTrust, type Trust } from "../../verify/trust.ts";
import { verifyExtract } from "../../verify/verdict.ts";
import { webCrypto } from "../../verify/web-crypto.ts";
import { card, remark, type Settings, verdictCard } from "./results.ts";

const { words, trust: builtIn }: Settings = JSON.parse(document.getElementById("settings")?.textContent ?? "");
const results = document.getElementById("results") as HTMLElement;
const [pdfs, annexes, trustFile, trustText] = ["pdfs", "annexes", "trust-file", "trust-text"].map((id) =>
  document.querySelector<HTMLInputElement>(`#${id}`),
);
const digests = new WeakMap<File, Promise<Digest>>();
const SLICE_BYTES = 4 * 2 ** 20;

async function bytesOf(file: Blob, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw new InputError("limit", "The file is too large.");
  return new Uint8Array(await file.arrayBuffer());
}

/** WebCrypto can only hash what is all in memory, and an annex may have gigabytes. */
async function digestOf(file: File): Promise<Digest> {
  const hash = sha256.create();
  for (let at = 0; at < file.size; at += SLICE_BYTES)
    hash.update(await bytesOf(file.slice(at, at + SLICE_BYTES), SLICE_BYTES));
  return { sha256: toHex(hash.digest()), size: file.size };
}

async function chosenTrust(): Promise<Trust | undefined> {
  const file = trustFile?.files?.[0];
  const given = builtIn
    ? JSON.stringify(builtIn)
    : file
      ? await bytesOf(file, MAX_TRUST_BYTES)
      : trustText?.value.trim();
  return given ? readTrust(webCrypto, given) : undefined;
}

async function checkAll(files: readonly File[], zips: readonly File[]): Promise<HTMLElement[]> {
  const trust = await chosenTrust().catch(() => null);
  if (trust === null) return [remark(words.checkerTrustBad)];
  const unclaimed = new Map<File, Digest>();
  for (const zip of files.length > 0 ? zips : []) {
    digests.set(zip, digests.get(zip) ?? digestOf(zip));
    unclaimed.set(zip, await (digests.get(zip) as Promise<Digest>));
  }
  const given = [...unclaimed];

  const cards: HTMLElement[] = [];
  for (const file of files) {
    try {
      const bytes = await bytesOf(file, MAX_EXTRACT_BYTES);
      const alone = await verifyExtract(webCrypto, bytes, { trust });
      const own = "entry" in alone ? alone.entry.annex : undefined;
      // One PDF and one annex belong together. Among several, each annex is known by its digest.
      const paired =
        files.length === 1 && given.length === 1 ? given : given.filter(([, digest]) => own && sameDigest(own, digest));
      for (const [zip] of paired) unclaimed.delete(zip);
      cards.push(
        verdictCard(
          words,
          file.name,
          paired[0] ? await verifyExtract(webCrypto, bytes, { trust, annex: paired[0][1] }) : alone,
        ),
      );
    } catch (error) {
      cards.push(
        card(
          words,
          "unchecked",
          file.name,
          error instanceof InputError && error.code === "newer-format" ? "why-newer-format" : "why-unreadable",
        ),
      );
    }
  }
  return [...cards, ...[...unclaimed.keys()].map(({ name }) => card(words, "untrusted", name, "annex-stray"))];
}

let latest = 0;

async function update(): Promise<void> {
  const mine = ++latest;
  // An earlier verdict must never stand beside another file.
  results.replaceChildren(remark(words.checkerWorking));
  results.ariaBusy = "true";
  const cards = await checkAll([...(pdfs?.files ?? [])], [...(annexes?.files ?? [])]).catch(() => [
    remark(words["why-unreadable"]),
  ]);
  if (mine !== latest) return;
  results.replaceChildren(...cards);
  results.ariaBusy = "false";
}

function drop(event: DragEvent): void {
  const [forPdfs, forAnnexes] = [new DataTransfer(), new DataTransfer()];
  for (const file of event.dataTransfer?.files ?? [])
    (/\.zip$/i.test(file.name) ? forAnnexes : forPdfs).items.add(file);
  if (pdfs && forPdfs.files.length > 0) pdfs.files = forPdfs.files;
  if (annexes && forPdfs.files.length + forAnnexes.files.length > 0) annexes.files = forAnnexes.files;
  void update();
}

function start(): void {
  for (const input of [pdfs, annexes]) input?.addEventListener("change", update);
  // Only one thing is trusted at a time, and it is the one that can be seen.
  for (const [input, other] of [
    [trustFile, trustText],
    [trustText, trustFile],
  ]) {
    input?.addEventListener("input", () => {
      if (other) other.value = "";
      void update();
    });
  }
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      document.documentElement.classList.toggle("dropping", type === "dragover");
      if (event.target === trustFile || event.target === trustText) return;
      event.preventDefault();
      if (type === "drop") drop(event);
    });
  }
}

if (globalThis.crypto?.subtle) start();
else results.replaceChildren(remark(words.checkerInsecure));
