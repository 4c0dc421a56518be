// The library's errors and notices name no flag or command. These are the command line's words for each way out.

import type { ErrorDetails } from "../core/format/errors.ts";
import type { Remedy } from "../core/format/remedy.ts";
import { ADVICE } from "../platform/advice.ts";
import { packagePath } from "../platform/files/package.ts";

const OWN_PAGES = "save it as a PDF and give that with --pages, or give --keep-layout";

export const REMEDIES: Record<Remedy, string> = {
  "add-draft": "Use decree draft add.",
  "allow-missing-figures": "Or give --allow-missing-figures to print its caption alone.",
  "allow-missing-words": "If the pages are right as they are, give --allow-missing-words.",
  "catch-up":
    "Catch up with decree mirror SOURCE, from the gazette or any mirror. Only if no copy has the later entries, see decree declare lost.",
  "check-dates": "Check --date and --effective.",
  "check-database": "Check --db, or found one with decree init.",
  "check-outcome":
    "The same command tells which, and enters only what is missing. If it had --again, see decree list first.",
  "choose-copy":
    "If this is not the copy that was published, move its register.db away and run decree mirror SOURCE. Once it is, give up what only the other copy had with decree declare lost.",
  "choose-port": "Choose another with --port or --host.",
  "confirm-newest":
    "Run decree mirror SOURCE with the gazette or a mirror. If no copy has a later entry, say so with decree declare newest.",
  "discard-draft": "Drop the draft with decree draft discard first.",
  "drop-encoding": "Leave out --encoding.",
  "drop-official": "Leave out --as, or issue the draft first.",
  "finish-erasure": "Then run the same command again.",
  "found-register": "Import into one that decree init has just founded.",
  "give-change": "See decree charter --help.",
  "give-encoding": "Name its encoding, as in --encoding windows-1252.",
  "give-folder": "Give the register's folder with --dir, or found one with decree init.",
  "give-key": "Give that with --key.",
  "give-log": "Give --trust FILE or --log KEY.",
  "give-official": "Say who acts with --as.",
  "give-order": "Give its file with --order.",
  "give-origin": "Give it with --origin.",
  "give-pages": `Or ${OWN_PAGES}.`,
  "give-title": "Give one with --title.",
  "give-trust": "Give it with --trust.",
  "give-tsa": "Give --tsa and --tsa-trust.",
  "get-timestamp": "Get one with decree timestamp.",
  "list-keys": "See decree key list.",
  "lower-quorum": "Add an official, or lower --quorum.",
  "lower-witness-quorum": "Change --witness-quorum.",
  "make-draft": "Make one with decree draft add, or bring one with decree draft import.",
  "print-verbatim": "With --verbatim, such a block's LaTeX is printed as it is.",
  "renew-certificate": "Enrol a new one with decree charter --add.",
  "repeat-number": "Give another with --number or, if that is meant, give --repeat-number.",
  "replace-checkpoint-key": "If it is lost, use decree charter --new-checkpoint-key.",
  "retire-key": "Retire that one in the same charter, with --retire.",
  "run-audit": "Run decree audit.",
  "save-pages": "Or save it as a PDF in Word, and give that with --pages.",
  "separate-databases": "Leave out --db, and unset DECREE_DB.",
  "settle-contradiction":
    "Restore the copy that it has cosigned and run decree checkpoint. If the witness is wrong, use decree charter --drop-witness.",
  "stamp-draft": "They do so with decree draft stamp.",
  "use-charter": "Only decree charter changes one.",
};

const ENDINGS: Record<keyof typeof ADVICE, string> = {
  title: "Give the real one with --title.",
  language: "Name it with --lang.",
  wording: `To add the language, copy ${packagePath("templates", "languages", "en.yaml")} to templates/languages/TAG.yaml in the register's folder, and translate it.`,
  ownPages: `To keep its look, ${OWN_PAGES}.`,
  certificate: REMEDIES["renew-certificate"],
  checkpoint: "Run decree checkpoint where its key is.",
  checkpointKey: "The successor should run decree charter --new-checkpoint-key.",
  rebuild: "Run decree rebuild.",
  trust: "Give it the office's trust file, key or fingerprint with --trust.",
  timestamp: "Run decree timestamp --all later.",
  erase: "Erase it with decree withhold N --keep DIR.",
  republish: "If the gazette is published, run decree publish now.",
  evidence: "For that, use --against with an earlier head, a checkpoint or a citizen's PDF.",
};

/** An error's message, and after it the way out. */
export function withRemedy(message: string, { remedy }: ErrorDetails): string {
  return remedy ? `${message.replace(/(?<![.?])$/, ".")} ${REMEDIES[remedy]}` : message;
}

/** A notice, with its advice in the command line's words. */
export function withFlags(notice: string): string {
  const key = (Object.keys(ADVICE) as (keyof typeof ADVICE)[]).find((one) => notice.endsWith(ADVICE[one]));
  return key ? notice.slice(0, -ADVICE[key].length) + ENDINGS[key] : notice;
}
