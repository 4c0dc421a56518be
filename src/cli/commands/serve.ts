import { once } from "node:events";
import { messageOf } from "../../format/errors.ts";
import { serve } from "../../gazette/serve.ts";
import { EXIT, type Run, readWhole } from "../arguments.ts";
import { report, tell } from "../output.ts";

export const run: Run = async (args) => {
  const port = args.text("port");
  const { url, close } = await serve(args.dir, {
    port: port === undefined ? undefined : readWhole(port, "a port"),
    host: args.text("host"),
    onError: (error) => tell([`decree: ${messageOf(error)}`]),
  });
  const stopped = Promise.race(["SIGINT", "SIGTERM"].map((signal) => once(process, signal)));
  report(args.json, { url }, () => [`The gazette is at ${url}`]);
  tell(["Press Ctrl-C to stop."]);
  await stopped;
  await close();
  return EXIT.ok;
};
