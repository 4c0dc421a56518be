import { type ListenOptions, listen, type Serving } from "../http/listen.ts";
import { readHead, withChain } from "../register/chain.ts";
import { gazetteApp } from "./app.ts";
import { problem } from "./http.ts";
import { openPress } from "./site.ts";

/** Serves the gazette live from the register in `dir`, which it only reads. It returns once it is listening. */
export function serve(dir: string, options: ListenOptions = {}): Promise<Serving> {
  return listen(options, (run) =>
    withChain(dir, "read", async (chain) => {
      await readHead(chain);
      const app = gazetteApp(await openPress(dir, chain, true), options.onError ?? (() => undefined));
      await run(app, () => problem(400, "usage", "The request is malformed."));
    }),
  );
}
