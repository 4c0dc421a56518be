import { type ErrorDetails, type InputCode, InputError } from "../../core/format/errors.ts";
import { MAX_EXTRACT_BYTES } from "../../core/verify/intact.ts";
import type { Evidence } from "../../core/verify/verdict.ts";
import { readBounded } from "../../platform/files/read.ts";
import { withoutPassword } from "../../platform/http/address.ts";
import { inOrder, type Task, threadsFor } from "../../platform/threads.ts";
import { groupsOf } from "../../platform/together.ts";
import { reportProgress, type Watch } from "../../platform/watch.ts";
import { type RegisterOptions, type Verified, verifyOn } from "./verify.ts";

/** A file that could not be checked has no verdict. */
export type FileVerdict = { file: string } & (
  | Verified
  | { verdict: null; reason: InputCode; message: string; details: ErrorDetails }
);

const PER_THREAD = 300;
/** Each answer wakes the main thread, which then takes a core from those that work. */
const IN_ONE_ANSWER = 20;

interface Setup {
  evidence: Evidence;
  options: RegisterOptions;
}

async function verifyFile(file: string, { evidence, options }: Setup): Promise<FileVerdict> {
  try {
    return { file, ...(await verifyOn(await readBounded(file, MAX_EXTRACT_BYTES), evidence, options)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.message.includes(file) ? error.message : `${file}: ${error.message}`;
    // What could not be read may be an address that was taken for a file.
    const details = { ...error.details, ...(error.details.file && { file: withoutPassword(error.details.file) }) };
    return {
      file: withoutPassword(file),
      verdict: null,
      reason: error.code,
      message: withoutPassword(message),
      details,
    };
  }
}

export const verifying: Task<Setup, string[], FileVerdict[]> = {
  name: "verify",
  start: async (setup) => async (files) => {
    const verdicts: FileVerdict[] = [];
    for (const file of files) verdicts.push(await verifyFile(file, setup));
    return verdicts;
  },
};

export async function verifyFiles(
  files: readonly string[],
  evidence: Evidence,
  options: RegisterOptions,
  watch: Watch,
): Promise<FileVerdict[]> {
  const spread = { threads: threadsFor(files.length, PER_THREAD), ahead: 3, signal: watch.signal };
  // With a register to ask, a group could take long enough for Ctrl-C to seem unheard.
  const groups = groupsOf(files, spread.threads > 0 && !options.register ? IN_ONE_ANSWER : 1);
  const verdicts: FileVerdict[] = [];
  for await (const some of inOrder(verifying, { evidence, options }, groups, spread))
    reportProgress(watch, "Verifying", verdicts.push(...some), files.length);
  return verdicts;
}
