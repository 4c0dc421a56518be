import { requireGazette } from "../../register/check/remote.ts";
import { mirrorWith } from "../../register/mirror/mirror.ts";
import { unerasedNotice } from "../../register/withhold/survey.ts";
import { EXIT, type Run } from "../arguments.ts";
import { deepLines } from "../deep.ts";
import { counted, fields, report, tell, tellNotices } from "../output.ts";
import { watching } from "../progress.ts";
import { trustFrom } from "../trust.ts";
import { withheldLines } from "../withheld.ts";

export const run: Run = async (args) => {
  const source = args.text("source") ?? "";
  if (args.flag("deep")) await requireGazette(source);
  const mirrored = await watching("What was copied is kept. Run it again for the rest.", async (watch) =>
    mirrorWith(args.place, source, await trustFrom(args), {
      ...watch,
      requireWitnesses: args.flag("require-witnesses"),
    }),
  );
  const { head, added, checkpoint } = mirrored;
  const { withheld = [] } = mirrored;
  // A scheduled run is heard only on stderr, and its keeper must learn of an order to erase.
  const unerased = withheld.filter(({ remains }) => remains.length > 0);
  tellNotices([...(mirrored.notices ?? []), ...unerased.map(unerasedNotice)]);
  const deep = args.flag("deep")
    ? await watching("The mirror is up to date, but not every file was checked.", async (watch) =>
        (await import("../../web/gazette/check.ts")).checkGazette(args.place, source, watch),
      )
    : undefined;
  report(args.json, { ...mirrored, deep }, () => [
    `The mirror is up to date, with ${counted(added, "new entry", "new entries")}.`,
    ...fields([
      ["Head", `${head.ordinal}:${head.hash}`],
      ["Checkpoint", checkpoint ? counted(checkpoint.size, "entry", "entries") : "none"],
      ["Witnesses", checkpoint && (checkpoint.witnesses.join(", ") || "none")],
    ]),
    ...withheldLines(withheld.filter(({ remains }) => remains.length === 0)),
    ...(deep ? deepLines(deep) : []),
  ]);
  if (mirrored.unconfirmed) tell([`The register is unconfirmed. ${mirrored.unconfirmed.message}`]);
  if (deep?.ok === false) return EXIT.failed;
  return mirrored.unconfirmed ? EXIT.unconfirmed : EXIT.ok;
};
