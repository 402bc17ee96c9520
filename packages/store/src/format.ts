/**
 * Every stored item and object carries this. Raise it when a stored shape changes, so that an earlier release refuses
 * what it would misread.
 *
 * Format 2 only adds to format 1, which is therefore read as it stands: an audit, a misreading, a pin, a policy's leave
 * for documents, an answer, a recall. A reader of format 1 would take an audited or recalled revision for one that passed.
 */
export const FORMAT = 2;
export const FIRST_FORMAT = 1;

/** Every kind of item. A test holds the newest stored installation to this list. */
export const ITEM_KINDS = [
  "account",
  "address",
  "address_change",
  "arrival",
  "counter",
  "delivery",
  "design",
  "design_event",
  "draft",
  "guard",
  "mail_retry",
  "membership",
  "memo_preview",
  "overflow",
  "placeholder",
  "progress",
  "project",
  "project_event",
  "restore",
  "revision",
  "row",
  "seal",
  "sign_in_link",
  "survey",
  "thread",
  "token",
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export function assertReadable(format: unknown, what: string): void {
  if (!(Number(format) >= FIRST_FORMAT && Number(format) <= FORMAT)) {
    throw new Error(
      `${what} has format ${String(format)}, and this release reads up to format ${FORMAT}. Upgrade Visto.`,
    );
  }
}
