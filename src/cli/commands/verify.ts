import { aboutOf } from "../../core/format/about.ts";
import { InputError } from "../../core/format/errors.ts";
import { MAX_NOTE_BYTES } from "../../core/log/note.ts";
import type { Logged } from "../../core/verify/logged.ts";
import { asSigned } from "../../core/verify/options.ts";
import { readTsaTrust } from "../../core/verify/tsa-trust.ts";
import type { LegacyVerdict } from "../../legacy/verify.ts";
import { digestOfFile, readBounded } from "../../platform/files/read.ts";
import { trustPath } from "../../register/chain/folder.ts";
import type { Verified } from "../../register/check/verify.ts";
import { type FileVerdict, verifyFiles } from "../../register/check/verify-files.ts";
import { insideLines, recover, timeFields } from "../archival.ts";
import { EXIT, type Run } from "../arguments.ts";
import { relationFields, statusInWords } from "../describe.ts";
import { fields, report, tell, tellNotices } from "../output.ts";
import { watching } from "../progress.ts";
import { withRemedy } from "../remedies.ts";
import { trustFrom, trustOfOffice, tsaTrustFrom } from "../trust.ts";

type Result = FileVerdict & { trusted?: string; recovered?: string };

const EXITS = {
  authentic: EXIT.ok,
  unconfirmed: EXIT.unconfirmed,
  altered: EXIT.failed,
  untrusted: EXIT.failed,
  unregistered: EXIT.failed,
};
const ANNEX = {
  none: undefined,
  given: "checked",
  attached: "the copy inside the PDF was checked; to check an annex.zip beside it, give --annex",
  unchecked: "not checked: it travels beside the PDF, so give it with --annex",
};
/** For fewer, loading the means to tune the engine takes longer than it saves. */
const MANY = 100;
const WORST_FIRST: number[] = [EXIT.failed, EXIT.input, EXIT.unconfirmed];

function advice(result: Verified & { file: string }): string[] {
  if (result.verdict === "authentic") {
    const end = result.registerEndsAt;
    if (end === undefined) return ["An offline check cannot tell whether it was amended or repealed later."];
    return [
      `That copy of the register ends at No. ${end}${result.status ? "." : ", which is too early to give the status."}`,
    ];
  }
  if (result.reason === "nothing-trusted")
    return ["Get the office's key or fingerprint from the office itself, and give it with --trust."];
  if (result.reason === "compromised-key" || result.reason === "beyond-register")
    return ["Look it up in a current copy of the register, with --register."];
  if (result.reason === "unwitnessed")
    return [
      result.log ? "Ask the office for a newer proof." : "Give the .tlog-proof that came beside it with --proof.",
    ];
  if (result.reason === "unknown-checkpoint") return [];
  if (result.reason === "legacy" && "legacy" in result) {
    const { isCarriedOver, ordinal } = result.legacy;
    return [
      "Compare that text with the page.",
      isCarriedOver
        ? `The register has the same date. Its No. ${ordinal} can be checked whole: get ordinance-${ordinal}.pdf from the gazette, or with decree extract ${ordinal}.`
        : "To check the date, give the office's new register with --register.",
    ];
  }
  if (result.verdict === "unregistered" && /\.zip$/i.test(result.file))
    return ["An annex carries no proof of its own. Check it with its ordinance: decree verify PDF --annex ZIP."];
  if ("inside" in result && result.inside?.verdict === "authentic") return ["Do not rely on this file."];
  return ["Do not rely on this file. Ask the office for the original."];
}

function witnessesOf({ witnesses, witnessQuorum }: Logged): string {
  return `${witnesses.join(", ") || "none"}${witnesses.length < witnessQuorum ? `, which is short of the ${witnessQuorum} that the charter asks for` : ""}`;
}

function legacyLines({ ordinal, type, date, latex }: LegacyVerdict["legacy"]): string[] {
  return [
    ...fields([
      ["Number", `${ordinal} (${type})`],
      ["Date", date],
    ]),
    ...latex.split(/\r?\n/).map((line) => `  | ${line}`),
  ];
}

function describe(result: Result, isTimeTrustGiven: boolean): string[] {
  if (result.verdict === null) return [];
  const facts = "entry" in result && [
    ...(result.verdict === "authentic" ? [] : ["  It says of itself:"]),
    ...fields([
      ["Office", result.office],
      ["Number", `${aboutOf(result.entry).number ?? result.ordinal} (${result.entry.type})`],
      ["Entry", aboutOf(result.entry).number && String(result.ordinal)],
      ["Title", result.title],
      ["Date", result.entry.date],
      ["In force from", result.entry.effective],
      ...relationFields(result.entry),
      ["Status", statusInWords(result)],
      ["Stamped by", result.officials.join(", ")],
      ["Annex", ANNEX[result.annex]],
      ["In the log", result.log && `yes, at ${result.log.size} entries`],
      ["Witnesses", result.log && witnessesOf(result.log)],
      ...timeFields(result.timestamps, isTimeTrustGiven),
      ["Code", result.code],
      ["Fingerprint", result.fingerprint],
      ["Checked against", result.trusted],
    ]),
  ];
  return [
    `${result.file}: ${result.verdict}`,
    `  ${result.message}`,
    ...(facts || []),
    ...("legacy" in result ? legacyLines(result.legacy) : []),
    ...advice(result).map((line) => `  ${line}`),
    ...("inside" in result && result.inside ? insideLines(result.inside, result.recovered) : []).map(
      (line) => `  ${line}`,
    ),
  ];
}

export const run: Run = async (args) => {
  const files = args.list("files");
  const annex = args.text("annex");
  const proof = args.text("proof");
  const out = args.text("recover");
  if (out && files.length > 1) throw new InputError("usage", "--recover goes with one PDF. Verify them one at a time.");
  if ((annex || proof) && files.length > 1)
    throw new InputError("usage", "--annex and --proof go with one PDF. Verify them one at a time.");
  if (files.length > MANY) (await import("../engine.ts")).tuneForWork();
  const options = { register: args.text("register"), on: args.text("on") };
  if (options.on && !options.register)
    throw new InputError("usage", "Only a register knows the status on a day. Give one with --register.");
  const given = await trustFrom(args);
  const own = given ? undefined : await trustOfOffice(args.place);
  const trust = given ?? own;
  const trusted = own ? trustPath(args.dir) : args.text("trust");
  const tsaTrust = await tsaTrustFrom(args);
  const evidence = {
    tsaTrust: tsaTrust && readTsaTrust(tsaTrust),
    trust,
    requireWitnesses: args.flag("require-witnesses"),
    annex: annex ? await digestOfFile(annex) : undefined,
    proof: proof && asSigned(await readBounded(proof, 2 * MAX_NOTE_BYTES)),
  };
  const verdicts = await watching("No verdict is given.", (watch) => verifyFiles(files, evidence, options, watch));
  const [first] = verdicts;
  const recovered =
    out && first?.verdict === "altered" && first.inside ? await recover(first.file, out, first.inside) : undefined;
  const results = verdicts.map((verdict): Result => ({ ...verdict, trusted, recovered }));
  tell(results.flatMap((one) => (one.verdict === null ? [`decree: ${withRemedy(one.message, one.details)}`] : [])));
  report(args.json, results, () =>
    results.flatMap((result, index) => [...(index > 0 ? [""] : []), ...describe(result, tsaTrust !== undefined)]),
  );
  if (out && !recovered) tellNotices([`${out} is not written, since there is no issued file inside an altered one.`]);
  if (own)
    tellNotices([`No --trust was given, so ${trusted} was trusted. That is right only if this folder is your own.`]);
  const exits = results.map(({ verdict }): number => (verdict === null ? EXIT.input : EXITS[verdict]));
  return WORST_FIRST.find((exit) => exits.includes(exit)) ?? EXIT.ok;
};
