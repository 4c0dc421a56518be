// The public API. Every function that works on a register takes its folder first, and leaves nothing open.

export type { Charter } from "./format/charter.ts";
export type { Digest, Entry } from "./format/entry.ts";
export { type CheckCode, CheckError, type InputCode, InputError } from "./format/errors.ts";
export type { Passphrase, PassphraseRequest } from "./keys/passphrase.ts";
export { type Audit, type AuditOptions, audit } from "./register/audit/audit.ts";
export type { Fault } from "./register/audit/walk.ts";
export { type Listed, type ListOptions, list, type Shown, show } from "./register/browse.ts";
export { type Extracted, type ExtractOptions, extract } from "./register/extract.ts";
export { type Founded, type FoundOptions, found } from "./register/found.ts";
export { type Issued, type IssueOptions, issue } from "./register/issue.ts";
export type { Ordinance } from "./register/ordinance.ts";
export type { Planned } from "./register/plan.ts";
export { type Preview, type PreviewOptions, preview } from "./register/preview.ts";
export { verify } from "./register/verify.ts";
export type { Verdict, Verification } from "./verify/verdict.ts";
export type { VerifyOptions } from "./verify/verifier.ts";
