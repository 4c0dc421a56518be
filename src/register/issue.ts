import { InputError } from "../format/errors.ts";
import { checkExpiry } from "../keys/certificates.ts";
import type { Passphrase } from "../keys/passphrase.ts";
import { exclusively } from "../store/database.ts";
import { rowAt } from "../store/entries.ts";
import { loadTemplates } from "../typeset/templates/templates.ts";
import { withAnnexes } from "./annexes.ts";
import { type Chain, checkHead, withChain } from "./chain.ts";
import { enterComposed } from "./enter.ts";
import { chooseHolder, unlock } from "./officials.ts";
import { type Ordinance, prepare } from "./ordinance.ts";
import { type Item, inForce, type Planned, planBatch, type Step } from "./plan.ts";

export interface IssueOptions {
  passphrase: Passphrase;
  /** The official who stamps. It is needed only when the folder has the keys of several. */
  as?: string;
  /** Enter an ordinance even if the same one is there already. */
  again?: boolean;
  /** Called after every check and before the key is unlocked. Nothing is entered unless it returns true. */
  confirm?: (planned: readonly Planned[]) => boolean | Promise<boolean>;
  /** Files and folders that no annex may hold, beside the register's keys and database. */
  secrets?: readonly string[];
  clock?: () => Date;
}

export interface Issued extends Planned {
  hash: string;
  /** The verification code on its pages. */
  code: string;
}

async function reportOn({ store }: Chain, steps: readonly Step[]): Promise<Issued[]> {
  const issued: Issued[] = [];
  for (const { planned } of steps) {
    const row = await rowAt(store, planned.ordinal);
    if (!row) throw new Error(`No. ${planned.ordinal} was not stored`);
    issued.push({ ...planned, hash: row.hash, code: row.code });
  }
  return issued;
}

/**
 * Enters ordinances in the register in `dir`, all or none, and returns when they are on the disk. Throws an
 * InputError for what cannot be issued, and a CheckError if the register's head is damaged.
 */
export function issue(dir: string, ordinances: readonly Ordinance[], options: IssueOptions): Promise<Issued[]> {
  const clock = options.clock ?? ((): Date => new Date());
  return withChain(dir, "write", (chain) =>
    withAnnexes({ dir, scratchFolder: dir, secrets: options.secrets }, async (pack) => {
      const seen = await checkHead(chain);
      const authority = inForce(seen);
      if (authority.charter.quorum > 1) {
        throw new InputError(
          "usage",
          `The charter needs ${authority.charter.quorum} stamps on an entry. Use decree draft add.`,
        );
      }
      const holder = await chooseHolder(dir, authority.officials, options.as);
      const warnings = checkExpiry(holder.official.name, holder.official.certificates, clock());
      const templates = await loadTemplates(dir);
      const items: Item[] = [];
      for (const ordinance of ordinances) {
        const prepared = await prepare(ordinance, templates, clock());
        items.push({ prepared, annex: await pack(prepared.annexPaths) });
      }
      items[0]?.prepared.notices.push(...warnings);

      const batch = { items, templates, official: holder.official.name, again: options.again ?? false };
      const shown = await planBatch(chain, seen, batch);
      if (shown.every(({ composed }) => !composed)) return reportOn(chain, shown);
      if (options.confirm && !(await options.confirm(shown.map(({ planned }) => planned)))) {
        throw new InputError("declined", "Nothing was entered.");
      }
      const signer = await unlock(dir, holder, options.passphrase);

      return exclusively(chain.store, async (store) => {
        const locked = { ...chain, store };
        let head = await checkHead(locked);
        if (inForce(head).hash !== authority.hash)
          throw new InputError("declined", "The charter changed meanwhile, so nothing was entered. Try again.");
        // If another official issued meanwhile, the ordinals move on, and the pages show them.
        const steps = head.hash === seen.hash ? shown : await planBatch(locked, head, batch);
        for (const { composed } of steps)
          if (composed) head = await enterComposed(store, head, composed, [signer], clock());
        return reportOn(locked, steps);
      });
    }),
  );
}
