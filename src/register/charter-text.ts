import { type Charter, readOfficials } from "../format/charter.ts";
import { CHARTER_TYPE } from "../format/entry.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import { plain } from "../sources/document.ts";
import { readPlain } from "../sources/plain.ts";
import { type Templates, wordingFor } from "../typeset/templates/templates.ts";
import { dateInWords, fillIn, type WordKey } from "../typeset/templates/wording.ts";
import { type Composed, compose, type Placement } from "./compose.ts";
import { localDate, readTitle } from "./ordinance.ts";

/** A charter as an ordinance, whose text says in the office's words all that the charter holds. */
export async function composeCharter(
  charter: Charter,
  placement: Omit<Placement, "charter">,
  templates: Templates,
  now: Date,
): Promise<Composed> {
  const { lang } = templates.layout;
  const { origin, ordinal, official } = placement;
  const date = localDate(now);
  const wording = wordingFor(templates, CHARTER_TYPE, lang);
  const common = { office: charter.office, official, origin, ordinal: String(ordinal), date: dateInWords(date, lang) };
  const say = (key: WordKey, values?: Record<string, string>): string => fillIn(wording(key), { ...common, ...values });
  const listed = (lead: string, items: string[]): string[] =>
    items.length > 0 ? [[lead, ...items.map((item) => `– ${item}`)].join("\n")] : [];
  // In groups, a key's id can be read aloud and compared, and a line can end inside it.
  const grouped = (id: string): string => id.replace(/.{8}(?!$)/g, "$& ");

  const officials = await readOfficials(nodeCrypto, charter);
  const clauses = [
    say("charterRegister"),
    ...listed(
      say("charterOfficials"),
      officials.map(({ name, key }) => say("charterOfficial", { name, key: grouped(key.id) })),
    ),
    say("charterQuorum", { quorum: String(charter.quorum) }),
    ...listed(say("charterCompromised"), charter.compromised.map(grouped)),
    say("charterCheckpointKey", { key: charter.checkpointKey }),
    ...listed(
      say("charterWitnesses", { quorum: String(charter.witnessQuorum) }),
      charter.witnesses.map(({ key, url }) => `${key} ${url}`),
    ),
  ];
  const text = `${clauses.map((clause, index) => `${index + 1}. ${clause}`).join("\n\n")}\n`;
  const title = readTitle(say(ordinal === 0 ? "foundingTitle" : "charterTitle"), "The charter");
  const manuscript = {
    name: "The charter",
    typed: "",
    title: [plain(title)],
    body: readPlain(text),
    isLanguageKnown: false,
  };
  const prepared = {
    manuscript,
    text: Buffer.from(text),
    type: CHARTER_TYPE,
    title,
    lang,
    date,
    isDateGiven: true,
    annexPaths: [],
    notices: [],
  };
  const composed = await compose({ ...prepared, media: "text/plain" }, undefined, { ...placement, charter }, templates);
  return { ...composed, fields: { ...composed.fields, charter } };
}
