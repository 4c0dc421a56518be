import { createHash, generateKeyPairSync } from "node:crypto";
import { symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { packAnnex } from "../../src/annex/annex.ts";
import { zipOf } from "../../src/annex/zip.ts";
import { file, folder } from "../support/scratch.ts";
import { rawZip } from "../support/zip.ts";

async function pack(paths: string[], secrets: string[] = []) {
  const annex = await packAnnex(paths, secrets, folder());
  await annex.zip.close();
  return annex;
}
const packZip = (entries) => pack([file("ready.zip", rawZip(entries))]);
const sha256 = (content) => createHash("sha256").update(content).digest("hex");

test("files and folders give the same zip whatever their order and age, with a schedule of what is in it", async () => {
  const dir = folder({ "maps/north/e\u0301.txt": "1", "maps/a.txt": "", "fees.csv": "22" });
  const first = await pack([join(dir, "maps"), join(dir, "fees.csv")]);
  utimesSync(join(dir, "fees.csv"), 0, 0);
  expect((await pack([join(dir, "fees.csv"), `${join(dir, "maps")}/`])).digest).toEqual(first.digest);
  expect(first.files).toEqual([
    { name: "fees.csv", size: 2, sha256: sha256("22") },
    { name: "maps/a.txt", size: 0, sha256: sha256("") },
    { name: "maps/north/é.txt", size: 1, sha256: sha256("1") },
  ]);
});

test("one ready zip is kept as it is, and its litter is reported", async () => {
  const zip = rawZip([{ name: "plan/", content: "" }, { name: "plan/Straße.txt" }, { name: "__MACOSX/._a" }]);
  const annex = await pack([file("READY.ZIP", zip)]);
  expect(annex.digest).toEqual({ sha256: sha256(zip), size: zip.length });
  expect(annex.files.map(({ name }) => name)).toEqual(["plan/Straße.txt", "__MACOSX/._a"]);
  expect(annex.notices).toEqual([expect.stringContaining("__MACOSX/._a")]);
});

test("system litter is left out and reported", async () => {
  const annex = await pack([
    join(
      folder({
        "a/.DS_Store": "",
        "a/b/Thumbs.db": "",
        "a/~$plan.docx": "",
        "a/.kept": "",
        "a/.decree-0123456789abcdef.tmp": "",
      }),
      "a",
    ),
  ]);
  expect(annex.files.map(({ name }) => name)).toEqual(["a/.kept"]);
  expect(annex.notices).toHaveLength(4);
  await expect(pack([join(folder({ "a/.DS_Store": "" }), "a")])).rejects.toThrow("holds no files");
});

test("a symbolic link is refused, inside a folder or as the annex itself", async () => {
  const dir = folder({ "a/real.txt": "x" });
  symlinkSync(join(dir, "a"), join(dir, "link"));
  for (const path of [dir, join(dir, "link"), `${join(dir, "link")}/`])
    await expect(pack([path])).rejects.toThrow("symbolic link");
});

test.each([
  [["Plan.pdf", "plan.PDF"], "clashes"],
  [["A/x", "a/y"], "clashes"],
  [["é", "e\u0301"], "clashes"],
  [["a", "a/b"], "clashes"],
  [["a", "a"], "twice"],
  [["x:y.pdf"], "Windows does not allow"],
  [["NUL.txt"], "device"],
  [["plan."], "full stop"],
  [["a/../../e"], "leads out"],
  [["..\\e"], "leads out"],
  [["/etc/e"], "leads out"],
  [["fdp.\u202eexe"], "U+202E"],
])("the names %j are refused", async (names, message) => {
  await expect(packZip(names.map((name) => ({ name })))).rejects.toThrow(message);
});

test("two files of one name from different folders are refused", async () => {
  await expect(pack([file("a.txt", "1"), file("a.txt", "2")])).rejects.toThrow("twice");
});

test("a ready zip with a link, a password, damage or a bomb in it is refused", async () => {
  await expect(packZip([{ name: "a", mode: 0o120777 }])).rejects.toThrow("symbolic link");
  await expect(packZip([{ name: "a", flags: 1 }])).rejects.toThrow("encrypted");
  await expect(packZip(Array.from({ length: 20 }, (_, index) => ({ name: `${index}`, size: 4e9 })))).rejects.toThrow(
    "64 GiB",
  );
  const damaged = Buffer.from(
    rawZip([{ name: "a", content: "good" }])
      .toString("latin1")
      .replace("good", "evil"),
    "latin1",
  );
  await expect(pack([file("a.zip", damaged)])).rejects.toThrow("checksum");
  await expect(pack([file("a.zip", "no zip")])).rejects.toThrow("not a zip");
});

const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
const pem = privateKey.export({ format: "pem", type: "pkcs8" });
const locked = { cipher: "aes-128-cbc", passphrase: "x" };

test.each([
  ["PEM", pem],
  ["old encrypted PEM", privateKey.export({ format: "pem", type: "pkcs1", ...locked })],
  ["DER", privateKey.export({ format: "der", type: "pkcs1" })],
  ["encrypted DER", privateKey.export({ format: "der", type: "pkcs8", ...locked })],
  ["UTF-16", Buffer.from(pem, "utf16le")],
  ["JSON", JSON.stringify({ key: pem })],
  ["a long file, across two reads", `${" ".repeat(65_536 - 20)}${pem}`],
])("a private key in %s is refused, whatever the file is called", async (_, content) => {
  await expect(pack([file("notes.txt", content)])).rejects.toThrow("holds a private key");
});

test("a private key in a zip inside the annex is refused", async () => {
  const content = await buffer(zipOf([{ name: "k", path: file("k", pem) }]));
  await expect(packZip([{ name: "backup.zip", content }])).rejects.toThrow("backup.zip/k");
});

test("a public key, and a manual that quotes a key's first line, are allowed", async () => {
  const files = {
    "a.der": publicKey.export({ format: "der", type: "spki" }),
    "b.txt": "It starts with -----BEGIN PRIVATE KEY----- as usual.",
  };
  expect((await pack([folder(files)])).files).toHaveLength(2);
});

test("a secret folder is refused, from inside it or from above", async () => {
  const dir = folder({ "keys/trust.json": "{}" });
  for (const path of [dir, join(dir, "keys"), join(dir, "keys/trust.json")]) {
    await expect(pack([path], [join(dir, "keys")])).rejects.toThrow("secret");
  }
});
