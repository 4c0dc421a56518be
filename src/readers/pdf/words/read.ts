import { Worker } from "node:worker_threads";
import { InputError } from "../../../core/format/errors.ts";
import type { PrintedPage } from "../../../document/compare/printed.ts";
import { packagePath } from "../../../platform/files/package.ts";
import type { Order, Reply } from "./thread.ts";

/** A file of a few kilobytes can unpack to gigabytes, or draw the same words without end. */
export interface WordLimits {
  seconds: number;
  /** Beyond what the process holds already, and the file itself. */
  megabytes: number;
  characters: number;
}

const LIMITS: WordLimits = { seconds: 120, megabytes: 1024, characters: 16_000_000 };

type Outcome = Reply | { fault: "slow" | "large" };

function startThread(megabytes: number): Worker {
  return new Worker(packagePath("dist", "pdf-words", "thread.js"), {
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: megabytes, maxYoungGenerationSizeMb: 48 },
  });
}

let spare: Worker | undefined;

/** Has another core load pdf.js for the next PDF. It does not keep the process alive. */
export function expectPdf(): void {
  spare ??= startThread(LIMITS.megabytes).once("error", () => {
    spare = undefined;
  });
  spare.unref();
}

function takeThread(megabytes: number): Worker {
  if (!spare || megabytes !== LIMITS.megabytes) return startThread(megabytes);
  const taken = spare;
  spare = undefined;
  taken.ref();
  return taken;
}

async function inThread(
  bytes: Uint8Array,
  { seconds, megabytes, characters }: WordLimits,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  const order: Order = { bytes: new Uint8Array(bytes), maxCharacters: characters };
  const ceiling = process.memoryUsage.rss() + megabytes * 2 ** 20;
  const deadline = performance.now() + 1000 * seconds;
  const worker = takeThread(megabytes);
  worker.postMessage(order, [order.bytes.buffer as ArrayBuffer]);
  let watch: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Outcome>((settle, fail) => {
      // A thread's own limit leaves out its buffers, and streams are unpacked into those.
      watch = setInterval(() => {
        if (signal?.aborted) fail(signal.reason);
        else if (process.memoryUsage.rss() > ceiling) settle({ fault: "large" });
        else if (performance.now() > deadline) settle({ fault: "slow" });
      }, 50);
      worker.on("message", settle);
      worker.on("error", (error: NodeJS.ErrnoException) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? settle({ fault: "large" }) : fail(error),
      );
      worker.on("exit", () => settle({ fault: "damaged", detail: "reading stopped before the last page" }));
    });
  } finally {
    clearInterval(watch);
    await worker.terminate();
  }
}

/**
 * What each page of a PDF says, and where. Throws an InputError for a file that is damaged or past the limits.
 * Its thread starts at once, so the caller can do other work before it waits for the result.
 */
export async function wordsOfPdf(
  bytes: Uint8Array,
  name: string,
  { signal, ...limits }: Partial<WordLimits> & { signal?: AbortSignal } = {},
): Promise<PrintedPage[]> {
  signal?.throwIfAborted();
  const all = { ...LIMITS, ...limits };
  const outcome = await inThread(bytes, all, signal);
  if ("pages" in outcome) return outcome.pages;
  const opening = `The words of ${name} cannot be read`;
  if (outcome.fault === "encrypted")
    throw new InputError("source", `${opening}: it is encrypted. Save a copy with no password.`);
  if (outcome.fault === "damaged") {
    throw new InputError("source", `${opening}: it is damaged. Export it again from the program that made it.`, {
      cause: new Error(outcome.detail),
    });
  }
  const excess = {
    slow: `it takes more than ${all.seconds} seconds`,
    large: `it takes more than ${all.megabytes} MB of memory`,
    long: `it has more than ${all.characters.toLocaleString("en")} characters`,
  };
  throw new InputError("limit", `${opening}: ${excess[outcome.fault]}.`);
}
