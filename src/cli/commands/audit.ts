import { MAX_EXTRACT_BYTES } from "../../core/verify/intact.ts";
import { readBounded } from "../../platform/files/read.ts";
import { entriesShownBy, type Known } from "../../register/audit/against.ts";
import { auditWith } from "../../register/audit/audit.ts";
import { canBeRebuilt } from "../../register/audit/rebuild.ts";
import { EXIT, type Run } from "../arguments.ts";
import { collectSooner } from "../engine.ts";
import { counted, fields, report } from "../output.ts";
import { watching } from "../progress.ts";
import { withFlags } from "../remedies.ts";
import { trustFrom } from "../trust.ts";
import { withheldLines } from "../withheld.ts";

export const run: Run = async (args) => {
  collectSooner();
  const trust = await trustFrom(args);
  const known: Known[] = [];
  for (const given of args.list("against")) {
    const evidence = /^\d+:\w*$/.test(given.trim()) ? given : await readBounded(given, MAX_EXTRACT_BYTES);
    known.push(...(await entriesShownBy(evidence, given)));
  }
  const result = await watching("The audit is not complete.", (watch) =>
    auditWith(args.place, trust, known, { ...watch, requireWitnesses: args.flag("require-witnesses") }),
  );
  const { ok, entries, head, faults, fingerprint, limits, unconfirmed } = result;
  report(args.json, result, () => [
    ok
      ? `The audit passed: the hashes, links, stamps, seals, texts, pages and annexes of ${counted(entries, "entry", "entries")} hold.`
      : unconfirmed
        ? `The audit found no fault, but the register is unconfirmed. ${unconfirmed.message}`
        : `The audit failed with ${counted(faults.length, "fault")}.`,
    ...faults.map(
      ({ ordinal, code, message }) => `  ${ordinal === null ? "Register" : `No. ${ordinal}`}: ${message} [${code}]`,
    ),
    ...(faults.length > 0 && faults.every(canBeRebuilt)
      ? ["No entry is changed. All of this can be mended with decree rebuild."]
      : []),
    ...fields([
      ["Head", head ? `${head.ordinal}:${head.hash}` : undefined],
      ["Fingerprint", fingerprint ?? undefined],
    ]),
    ...withheldLines(result.withheld),
    ...limits.map(withFlags),
    ...(ok ? ["Keep the head where the office cannot change it, and give it to the next audit with --against."] : []),
  ]);
  if (unconfirmed) return EXIT.unconfirmed;
  return ok ? EXIT.ok : EXIT.failed;
};
