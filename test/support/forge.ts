// Builds entries and extracts without a register, and without its checks, as someone with keys and ill will could.

import { constants, generateKeyPairSync, sign } from "node:crypto";
import { concat, toBase64, utf8 } from "../../src/core/format/bytes.ts";
import { readOfficials } from "../../src/core/format/charter.ts";
import { digestOf, writeEntry } from "../../src/core/format/entry.ts";
import { buildExtract, layOutExtract } from "../../src/core/format/extract.ts";
import { sortStamps } from "../../src/core/format/stamp.ts";
import { writeTrustFile } from "../../src/core/verify/trust.ts";
import { signerOf } from "../../src/keys/file/signer.ts";
import { selfSignedCertificate } from "../../src/keys/self-signed.ts";
import { nodeCrypto } from "../../src/platform/node-crypto.ts";
import { newTags } from "../../src/typeset/layout/tags.ts";
import { writePdf } from "../../src/typeset/pdf/write.ts";

export async function person(name: string) {
  const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const signer = await signerOf(privateKey, name);
  const certificate = await selfSignedCertificate(signer, name, "Example Office", new Date());
  return {
    name,
    id: signer.key.id,
    certificate,
    publicKey,
    pem: String(publicKey.export({ format: "pem", type: "spki" })),
    sign: (message, saltLength = 32) =>
      sign("sha256", message, { key: privateKey, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength }),
  };
}

export function charter(people, more = {}) {
  return {
    office: "Example Office",
    officials: people.map(({ name, certificate }) => ({ name, certificates: [toBase64(certificate)] })),
    quorum: 1,
    compromised: [],
    checkpointKey: toBase64(new Uint8Array(32)),
    witnesses: [],
    witnessQuorum: 0,
    ...more,
  };
}

export function blankPages(title: string) {
  const options = { title, office: "Example Office", lang: "en", rtl: false, isPreview: false };
  return writePdf([{ width: 595, height: 842, marks: [] }], {
    ...options,
    tags: newTags(),
  });
}

/** An entry under the last charter of `line`, stamped by `by`. `fields` may break any rule that the schema allows. */
export async function forged(line, by, fields = {}) {
  const under = line.at(-1);
  const ordinal = fields.ordinal ?? (under ? under.entry.ordinal + 1 : 0);
  const contents = { pages: (await blankPages(`No. ${ordinal}`)).bytes, text: utf8("The text.\n") };
  const hashed = await writeEntry(nodeCrypto, {
    format: 1,
    origin: "laws.example.org",
    ordinal,
    prev: !under ? "genesis" : ordinal === under.entry.ordinal + 1 ? under.hash : "ab".repeat(32),
    authority: under?.hash,
    issuer: by[0].id,
    type: fields.charter ? "charter" : "order",
    title: "A title",
    lang: "en",
    date: "2026-03-14",
    issuedAt: "2026-03-14T09:00:00Z",
    text: { ...(await digestOf(nodeCrypto, contents.text)), media: "text/plain" },
    pages: await digestOf(nodeCrypto, contents.pages),
    ...fields,
  });
  const stamps = sortStamps(by.map((one) => ({ key: one.id, signature: toBase64(one.sign(hashed.bytes)) })));
  return { ...hashed, stamps, line, contents, sealer: by[0] };
}

export async function sealed(item) {
  const [sealer] = await readOfficials(nodeCrypto, charter([item.sealer]));
  const under = { charter: (item.line.at(-1) ?? item).entry.charter };
  const proof = { line: item.line, subject: { ...item, under }, sealer };
  const seal = item.sealer.sign((await layOutExtract(nodeCrypto, proof, item.contents)).message);
  return { proof, seal, pdf: Buffer.from(concat(await buildExtract(nodeCrypto, proof, item.contents, seal))) };
}

export const pdfOf = async (item) => (await sealed(item)).pdf;
export const trustFile = writeTrustFile;
