import { readFile, rm } from "node:fs/promises";
import { createAll, makeFolder, scratchPath } from "../files/write.ts";
import { toBase64 } from "../format/bytes.ts";
import type { Charter } from "../format/charter.ts";
import { checkpointKeyPath, generateEd25519, rawPublicKey } from "../keys/ed25519.ts";
import { keyFiles, keyPath, slugOf } from "../keys/folder.ts";
import { type KeySource, obtainKey } from "../keys/new-key.ts";
import { newPassphrase } from "../keys/passphrase.ts";
import { encryptKey } from "../keys/private-key.ts";
import { exclusively, withNewStore } from "../store/database.ts";
import { loadTemplates } from "../typeset/templates/templates.ts";
import { writeTrustFile } from "../verify/trust.ts";
import { composeCharter } from "./charter-text.ts";
import { enterComposed } from "./enter.ts";
import { databasePath, refuseToOverwrite, trustPath } from "./folder.ts";
import { readAddress, readName, readOrigin } from "./identity.ts";
import { indexNewEntries } from "./search-index.ts";

export const DEFAULT_OFFICIAL = "Registrar";

export interface FoundOptions extends KeySource {
  /** The office's name, as it heads every ordinance. */
  office: string;
  /** The first official's name or title. `Registrar` by default. */
  official?: string;
  /** The register's unique name, such as `laws.example.org`. By default it is made from `url` or `office`. */
  origin?: string;
  /** Where the register will be published. Pages then carry a QR code. */
  url?: string;
  clock?: () => Date;
}

export interface Founded {
  fingerprint: string;
  origin: string;
  office: string;
  official: string;
  /** The paths of what the office hands to citizens, and of what it must keep secret. */
  trustFile: string;
  publicKeyFile: string;
  privateKeyFile: string;
  notices: string[];
}

/** Founds a register in `dir`: its keys, entry 0 and its trust file. Throws an InputError rather than overwrite any. */
export async function found(dir: string, options: FoundOptions): Promise<Founded> {
  const now = options.clock?.() ?? new Date();
  const office = readName(options.office, "The office's name");
  const official = readName(options.official ?? DEFAULT_OFFICIAL, "The official's name");
  const url = options.url === undefined ? undefined : readAddress(options.url);
  const origin = readOrigin(options.origin, url, office);
  const slug = slugOf(official);
  const [privateKeyFile, publicKeyFile] = [keyPath(dir, slug, "key.pem"), keyPath(dir, slug, "pub.pem")];
  await refuseToOverwrite([databasePath(dir), trustPath(dir), privateKeyFile, publicKeyFile, checkpointKeyPath(dir)]);
  const templates = await loadTemplates(dir);

  const { secret, signer, chain, notices } = await obtainKey(options, official, office, now);
  const checkpointKey = generateEd25519();
  const charter: Charter = {
    office,
    url,
    officials: [{ name: official, certificates: chain.map(toBase64) }],
    quorum: 1,
    compromised: [],
    checkpointKey: toBase64(rawPublicKey(checkpointKey)),
    witnesses: [],
    witnessQuorum: 0,
  };
  const composed = await composeCharter(charter, { origin, ordinal: 0, official }, templates, now);
  const passphrase = await newPassphrase(options.passphrase, privateKeyFile);
  const [keys, checkpointPem] = await Promise.all([
    keyFiles(dir, slug, secret, chain, passphrase),
    encryptKey(checkpointKey, passphrase),
  ]);

  await makeFolder(dir);
  const scratch = scratchPath(dir);
  try {
    const head = await withNewStore(scratch, (store) =>
      exclusively(store, async (transaction) => {
        const first = await enterComposed(transaction, undefined, composed, signer, now);
        await indexNewEntries(transaction);
        return first;
      }),
    );
    // The database comes last, so that there is never a register without its keys.
    await createAll([
      ...keys,
      { path: checkpointKeyPath(dir), content: checkpointPem, mode: 0o600 },
      { path: trustPath(dir), content: writeTrustFile(head.line) },
      { path: databasePath(dir), content: await readFile(scratch) },
    ]);
    return {
      fingerprint: head.hash,
      origin,
      office,
      official,
      trustFile: trustPath(dir),
      publicKeyFile,
      privateKeyFile,
      notices,
    };
  } finally {
    await rm(scratch, { force: true });
  }
}
