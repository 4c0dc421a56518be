import { witness } from "../../witness/server.ts";
import type { Run } from "../arguments.ts";
import { report } from "../output.ts";
import { passphraseFrom } from "../passphrase.ts";
import { listenOptions, untilStopped } from "../serving.ts";

export const run: Run = async (args) => {
  const logs = { trustFiles: args.list("trust"), logs: args.list("log") };
  const server = await witness(args.dir, {
    name: args.text("name") ?? "",
    passphrase: await passphraseFrom(args),
    ...logs,
    ...listenOptions(args),
  });
  const { url, key } = server;
  return untilStopped(server, () =>
    report(args.json, { url, key }, () => [
      "An office enrols this witness, at its public address, with:",
      `  decree charter --witness "${key} ${url}"`,
    ]),
  );
};
