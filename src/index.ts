// The public API. Every function that works on a register takes its folder first, and leaves nothing open.

export type { Charter } from "./format/charter.ts";
export type { Digest, Entry } from "./format/entry.ts";
export { type CheckCode, CheckError, type InputCode, InputError } from "./format/errors.ts";
export type { Passphrase, PassphraseRequest } from "./keys/passphrase.ts";
export { type Audit, type AuditOptions, audit } from "./register/audit/audit.ts";
export type { Fault } from "./register/audit/walk.ts";
export { type Listed, type ListOptions, list, type Shown, search, show } from "./register/browse.ts";
export { type ChangedCharter, type CharterOptions, changeCharter, type ProposedCharter } from "./register/charter.ts";
export type { CharterChange } from "./register/charter-change.ts";
export { addToDraft } from "./register/drafts/add.ts";
export { exportDraft, importDraft } from "./register/drafts/bundle.ts";
export { type Entered, issueDraft } from "./register/drafts/issue.ts";
export { type DraftOptions, listDraft, type Stamped, stampDraft } from "./register/drafts/stamp.ts";
export type { DraftSummary } from "./register/drafts/summary.ts";
export { discardDraft } from "./register/drafts/write.ts";
export { type Extracted, type ExtractOptions, extract } from "./register/extract.ts";
export { type Founded, type FoundOptions, found } from "./register/found.ts";
export { type Issued, type IssueOptions, issue } from "./register/issue.ts";
export { changePassphrase, type KeyInfo, listKeys, type NewKey, type NewKeyOptions, newKey } from "./register/keys.ts";
export type { Ordinance } from "./register/ordinance.ts";
export type { BatchOptions, Planned } from "./register/plan.ts";
export { type Preview, type PreviewOptions, preview } from "./register/preview.ts";
export type { Status } from "./register/status.ts";
export { type RegisterOptions, type Verified, verify } from "./register/verify.ts";
export type { VerifyOptions } from "./verify/options.ts";
export type { Verdict, Verification } from "./verify/verdict.ts";
