import { exists } from "../files/read.ts";
import { InputError } from "../format/errors.ts";
import { readTrustAt } from "../keys/trust-file.ts";
import { readFingerprint, type Trust } from "../verify/trust.ts";
import type { Arguments } from "./arguments.ts";

/** What `--trust` names. A fingerprint is never looked up as a file, or a file of that name could stand in for it. */
export async function trustFrom(args: Arguments): Promise<Trust | undefined> {
  const given = args.text("trust");
  if (given === undefined) return undefined;
  const fingerprint = readFingerprint(given);
  if (fingerprint) return { kind: "register", fingerprint, line: [] };
  if (/^[0-9a-f\s:]{8,}$/i.test(given) && !(await exists(given))) {
    throw new InputError("trust", `"${given}" is not a whole fingerprint, which has 64 hex digits.`);
  }
  return readTrustAt(given);
}
