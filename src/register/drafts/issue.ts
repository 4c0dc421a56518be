import { createReadStream } from "node:fs";
import { join } from "node:path";
import { CheckError, InputError, messageOf } from "../../core/format/errors.ts";
import { addBlob } from "../../store/blobs.ts";
import type { ToStore } from "../../store/enter.ts";
import { rowAt } from "../../store/entries.ts";
import { withChain } from "../chain/chain.ts";
import { enter } from "../chain/enter.ts";
import { extend, soundHead } from "../chain/extend.ts";
import { folderOf, type Place } from "../chain/place.ts";
import { stampWith } from "../chain/seal.ts";
import { chooseHolder, unlock } from "../charter/officials.ts";
import { stillToErase } from "../withhold/notices.ts";
import { checkOnHead } from "./add.ts";
import { checkAsIssued } from "./check.ts";
import { contentFiles, type Draft, officialsOf, requireDraft } from "./folder.ts";
import { checkHolder, type DraftOptions } from "./stamp.ts";
import { summarize } from "./summary.ts";
import { removeEntries } from "./write.ts";

export interface Entered {
  ordinal: number;
  /** The office's own number. */
  number?: string;
  hash: string;
  title: string;
  code: string;
  notices: string[];
}

/**
 * Enters the whole draft or none of it. Its issuer seals it, and so stamps it too. Throws a CheckError while it
 * lacks its quorum, and an InputError if the register's head has moved.
 *
 * @example
 * await addToDraft("town", [{ file: "cats.md" }]);
 * await stampDraft("town", { passphrase });
 * console.log((await issueDraft("town", { passphrase }))[0].ordinal); // 2
 */
export function issueDraft(place: Place, options: DraftOptions): Promise<Entered[]> {
  const dir = folderOf(place);
  return withChain(place, "write", async (chain) => {
    const draft = await requireDraft(dir);
    const summary = await summarize(place, draft);
    const finish = async (notices: string[]): Promise<Entered[]> => {
      await removeEntries(
        dir,
        summary.entries.map(({ ordinal }) => ordinal),
        // The entries are on the disk, and must not be reported as failed.
      ).catch((error: unknown) =>
        notices.push(`It is entered, but some of the draft's files are left: ${messageOf(error)}`),
      );
      return summary.entries.map(({ ordinal, number, hash, title, code, entry }, index) => ({
        ordinal,
        number,
        hash,
        title,
        code,
        notices: [...(index === 0 ? notices : []), ...stillToErase(entry)],
      }));
    };
    const seen = await soundHead(dir, chain, draft.entries[0].hash);
    const last = draft.entries.at(-1) ?? draft.entries[0];
    // An earlier run may have stopped between the commit and removing the draft.
    if ((await rowAt(chain.store, last.entry.ordinal))?.hash === last.hash)
      return finish(["The draft had been entered already."]);
    checkOnHead(draft, seen);
    if (summary.stampsLacking > 0) {
      throw new CheckError(
        "quorum",
        `Nothing was entered. The draft lacks its quorum: ${summary.stampsLacking} more must stamp it`,
        { remedy: "stamp-draft" },
      );
    }

    const { issuer } = last.entry;
    const holder = await chooseHolder(
      dir,
      officialsOf(draft).filter(({ key }) => key.id === issuer),
      undefined,
    );
    const now = options.clock?.() ?? new Date();
    const warnings = checkHolder(draft, holder, now);
    const findings = await checkAsIssued(place, draft, now);
    if (options.confirm && !(await options.confirm({ ...summary, ...findings }, holder.official.name)))
      throw new InputError("declined", "Nothing was entered.");
    const withSigner = await unlock(holder, options);
    const notices = await withSigner((signer) =>
      extend(
        dir,
        chain,
        holder.slug,
        async ({ store }, before) => {
          checkOnHead(draft, before);
          let head = before;
          for (const one of draft.entries) {
            for (const [digest, read] of filesToStore(one)) await addBlob(store, digest, read());
            const stamps = one.stamps.some(({ key }) => key === issuer)
              ? one.stamps
              : [...one.stamps, await stampWith(signer, one)];
            head = await enter(store, head, one, stamps, signer);
          }
          return head;
        },
        { next: draft.entries[0].hash, contents: () => draft.entries.flatMap(filesToStore) },
      ),
    );
    return finish([...warnings, ...seen.notices, ...notices]);
  });
}

function filesToStore({ entry, folder }: Draft["entries"][number]): ToStore[] {
  return Array.from(contentFiles(entry), ([name, digest]) => [digest, () => chunksAt(join(folder, name))]);
}

/** Opens the file only if it is read, which it is not when the register has that content already. */
async function* chunksAt(path: string): AsyncGenerator<Buffer> {
  yield* createReadStream(path, { highWaterMark: 2 ** 20 });
}
