import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { systemCode } from "../files/read.ts";
import { InputError } from "../format/errors.ts";
import { type Chain, readHead, withChain } from "../register/chain.ts";
import { gazetteApp } from "./app.ts";
import { problem } from "./http.ts";
import { openPress } from "./site.ts";

export interface ServeOptions {
  /** 8080 by default. With 0, any free port. */
  port?: number;
  /** The address to listen on. By default 127.0.0.1, which only this machine can reach. */
  host?: string;
  /** Told of each error that a request met. */
  onError?: (error: unknown) => void;
}

export interface Serving {
  url: string;
  /** Stops listening, ends open connections and closes the register. */
  close(): Promise<void>;
}

/** A client that neither sends nor takes anything for this long is let go. */
const IDLE_MS = 120_000;

async function listen(
  dir: string,
  chain: Chain,
  { port = 8080, host = "127.0.0.1", onError }: ServeOptions,
): Promise<Serving> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new InputError("usage", "A port is a number from 0 to 65535.");
  await readHead(chain);
  const app = gazetteApp(await openPress(dir, chain, true), onError ?? (() => undefined));
  const errorHandler = (): Response => problem(400, "usage", "The request is malformed.");
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false, errorHandler })).setTimeout(
    IDLE_MS,
  );
  await once(server.listen(port, host), "listening").catch((cause: unknown) => {
    const why = systemCode(cause) === "EADDRINUSE" ? "another program has that port" : systemCode(cause);
    throw new InputError(
      "usage",
      `Cannot listen on ${host}, port ${port}: ${why}. Choose another with --port or --host.`,
      { cause },
    );
  });
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
  const close = async (): Promise<void> => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  };
  return { url, close };
}

/** Serves the gazette live from the register in `dir`, which it only reads. It returns once it is listening. */
export function serve(dir: string, options: ServeOptions = {}): Promise<Serving> {
  return new Promise((resolve, reject) => {
    const finished = withChain(dir, "read", async (chain) => {
      const { url, close } = await listen(dir, chain, options);
      // The register stays open until the caller closes the server.
      await new Promise<void>((stop) => resolve({ url, close: () => Promise.resolve(stop()).then(() => finished) }));
      await close();
    });
    finished.catch(reject);
  });
}
