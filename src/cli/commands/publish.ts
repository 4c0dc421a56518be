import { join } from "node:path";
import { publish } from "../../web/gazette/publish.ts";
import { EXIT, type Run } from "../arguments.ts";
import { witnessLines } from "../describe.ts";
import { tuneForWork } from "../engine.ts";
import { counted, report, tell, tellNotices } from "../output.ts";
import { passphraseFrom } from "../passphrase.ts";
import { watching } from "../progress.ts";

export const run: Run = async (args) => {
  tuneForWork();
  const out = args.text("out") ?? "";
  const options = { passphrase: await passphraseFrom(args), all: args.flag("all") };
  const published = await watching("The site is as it was.", (watch) =>
    publish(args.place, out, { ...options, ...watch }),
  );
  tellNotices(published.notices);
  if (published.checkpoint) tell(witnessLines(published.checkpoint));
  const { head, written, unchanged } = published;
  report(args.json, published, () => [
    `Published up to No. ${head.ordinal}: ${counted(written, "file")} written, ${unchanged} unchanged.`,
    `Open ${join(out, "index.html")}, or copy the folder to a web host.`,
  ]);
  return EXIT.ok;
};
