import { cited } from "../../document/number.ts";
import { EXIT, type Run } from "../arguments.ts";
import { tellBatch } from "../batch.ts";
import { tuneFor } from "../engine.ts";
import { alreadyLine, ordinanceFrom } from "../ordinance.ts";
import { counted, report, tell, tellNotices } from "../output.ts";
import { secretFilesIn, secretsFrom } from "../passphrase.ts";
import { watching } from "../progress.ts";
import { confirm } from "../prompt.ts";

export const run: Run = async (args) => {
  const ordinances = args.list("files").map((file) => ordinanceFrom(args, file));
  // pdf.js takes as long to load as all that issues, so they load side by side.
  if (args.text("pages")) (await import("../../readers/pdf/words/read.ts")).expectPdf();
  const { issue } = await import("../../register/issue/issue.ts");
  tuneFor(args.list("files"));
  const told = new Set<string>();
  const opening = await secretsFrom(args);
  const issued = await watching("Nothing was entered.", (watch) =>
    issue(args.place, ordinances, {
      ...watch,
      ...opening,
      as: args.text("as"),
      again: args.flag("again"),
      secrets: secretFilesIn(args),
      confirm: (planned) => {
        const fresh = planned.filter(({ already }) => !already);
        tellBatch(fresh);
        for (const notice of fresh.flatMap(({ notices }) => notices)) told.add(notice);
        return confirm(args, `Enter ${counted(fresh.length, "ordinance")} in the register for good?`);
      },
    }),
  );
  tellNotices(
    issued
      .filter(({ already }) => !already)
      .flatMap(({ notices }) => notices)
      .filter((notice) => !told.has(notice)),
  );
  report(args.json, issued, () =>
    issued.flatMap((one) =>
      one.already ? [alreadyLine(one)] : [`Issued ${cited(one)}: ${one.title}`, `  ${one.ordinal}:${one.hash}`],
    ),
  );
  const fresh = issued.filter(({ already }) => !already).map(({ ordinal }) => ordinal);
  if (fresh.length > 0 && !args.json) tell([`Next: decree extract ${fresh.length > 10 ? "--all" : fresh.join(" ")}`]);
  return EXIT.ok;
};
