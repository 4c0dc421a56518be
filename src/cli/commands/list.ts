import { list } from "../../register/browse.ts";
import { EXIT, type Run } from "../arguments.ts";
import { report, tell } from "../output.ts";

export const run: Run = async (args) => {
  const found = await list(args.dir, { type: args.text("type"), from: args.text("from"), to: args.text("to") });
  const digits = String(found.at(-1)?.ordinal).length;
  const letters = found.reduce((most, { type }) => Math.max(most, type.length), 0);
  report(args.json, found, () =>
    found.map(
      ({ ordinal, date, type, title }) =>
        `${String(ordinal).padStart(digits)}  ${date}  ${type.padEnd(letters)}  ${title}`,
    ),
  );
  if (found.length === 0 && !args.json) tell(["No ordinances were found."]);
  return EXIT.ok;
};
