import { issue } from "../../register/issue.ts";
import { EXIT, type Run } from "../arguments.ts";
import { ordinanceFrom, tellPlanned } from "../ordinance.ts";
import { counted, report, tell } from "../output.ts";
import { passphraseFrom } from "../passphrase.ts";
import { confirm } from "../prompt.ts";

export const run: Run = async (args) => {
  const ordinances = args.list("files").map((file) => ordinanceFrom(args, file));
  const issued = await issue(args.dir, ordinances, {
    passphrase: await passphraseFrom(args),
    as: args.text("as"),
    again: args.flag("again"),
    secrets: args.list("passphrase-file"),
    confirm: (planned) => {
      const fresh = planned.filter(({ already }) => !already);
      fresh.forEach(tellPlanned);
      return confirm(args, `Enter ${counted(fresh.length, "ordinance")} in the register for good?`);
    },
  });
  report(args.json, issued, () =>
    issued.flatMap(({ already, source, ordinal, title, date, hash }) =>
      already
        ? [
            `${source} is already No. ${ordinal}, of ${date}, and was not entered again. To enter it twice, give --again.`,
          ]
        : [`Issued No. ${ordinal}: ${title}`, `  ${ordinal}:${hash}`],
    ),
  );
  const fresh = issued.filter(({ already }) => !already).map(({ ordinal }) => ordinal);
  if (fresh.length > 0 && !args.json) tell([`Next: decree extract ${fresh.length > 10 ? "--all" : fresh.join(" ")}`]);
  return EXIT.ok;
};
