import { listTokenKeys } from "../../keys/token/list.ts";
import { custodyNotices } from "../../register/charter/custody.ts";
import { changePassphrase, listKeys, newKey } from "../../register/charter/keys.ts";
import { EXIT, type Run } from "../arguments.ts";
import { fields, report, tell, tellNotices } from "../output.ts";
import { keySourceFrom, newPassphraseFrom, passphraseFrom, pinFrom } from "../passphrase.ts";

export const make: Run = async (args) => {
  const made = await newKey(args.dir, args.text("name") ?? "", await keySourceFrom(args));
  tellNotices(made.notices);
  report(args.json, made, () => [
    `${made.name} has a key.`,
    ...fields([
      ["Id", made.id],
      made.token ? ["On the token", made.token] : ["Keep secret", made.privateKeyFile],
      ["Certificate", made.certificateFile],
    ]),
    "Next, in the register's folder: decree charter --add CERTIFICATE, and compare the id that it shows.",
  ]);
  return EXIT.ok;
};

export const list: Run = async (args) => {
  const keys = await listKeys(args.dir);
  report(args.json, keys, () =>
    keys.flatMap(({ name, standing, id, expires, privateKeyFile, token }) => [
      `${name}: ${standing.replaceAll("-", " ")}`,
      ...fields([
        ["Id", id ?? "unknown"],
        ["Expires", expires ?? "unknown"],
        token ? ["On the token", token] : ["Private key", privateKeyFile ?? "not in this folder"],
      ]),
    ]),
  );
  tellNotices(await custodyNotices(args.dir));
  if (keys.length === 0 && !args.json) tell(["There are no keys here."]);
  return EXIT.ok;
};

export const token: Run = async (args) => {
  const keys = await listTokenKeys(args.text("address") ?? "", { pin: await pinFrom(args) });
  report(args.json, keys, () =>
    keys.flatMap(({ label, address, id, canStamp, name, expires }) => [
      `${label || "Without a label"}: ${canStamp ? "can" : "cannot"} stamp`,
      ...fields([
        ["Id", id ?? "none"],
        ["Certificate", expires ? `${name ?? "unnamed"}, until ${expires}` : "none on the token"],
        ["Address", address],
      ]),
    ]),
  );
  if (keys.length === 0 && !args.json)
    tell(["The token has no such key. Make one with decree init or decree key new, and --key ADDRESS --generate."]);
  return EXIT.ok;
};

export const passphrase: Run = async (args) => {
  const files = await changePassphrase(args.dir, args.text("name") ?? "", {
    old: await passphraseFrom(args),
    new: await newPassphraseFrom(args),
  });
  report(args.json, { files }, () => [
    ...files.map((file) => `Changed the passphrase of ${file}.`),
    "Copies and backups of a key still open with the old one.",
  ]);
  return EXIT.ok;
};
