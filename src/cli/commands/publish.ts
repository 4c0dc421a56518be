import { join } from "node:path";
import { publish } from "../../gazette/publish.ts";
import { EXIT, type Run } from "../arguments.ts";
import { counted, report } from "../output.ts";

export const run: Run = async (args) => {
  const out = args.text("out") ?? "";
  const published = await publish(args.dir, out);
  const { head, written, unchanged } = published;
  report(args.json, published, () => [
    `Published up to No. ${head.ordinal}: ${counted(written, "file")} written, ${unchanged} unchanged.`,
    `Open ${join(out, "index.html")}, or copy the folder to any web host.`,
  ]);
  return EXIT.ok;
};
