// How an object spells the labels of claims. The core knows that for the cwtClaims header (RFC 9597).
import * as iana from '../iana/claims.ts';
import { spellsInteger, type Label } from '../labels.ts';

/** The labels of the claims that have a name in an object of claims. */
export const CLAIM_LABELS = /* @__PURE__ */ Object.freeze({
  iss: iana.CLAIM_ISS,
  sub: iana.CLAIM_SUB,
  aud: iana.CLAIM_AUD,
  exp: iana.CLAIM_EXP,
  nbf: iana.CLAIM_NBF,
  iat: iana.CLAIM_IAT,
  cti: iana.CLAIM_CTI,
  cnf: iana.CLAIM_CNF,
  scope: iana.CLAIM_SCOPE,
});

const NAMES: ReadonlyMap<Label, string> = /* @__PURE__ */ (() =>
  new Map(Object.entries(CLAIM_LABELS).map(([name, label]) => [label, name])))();

/** Whether, as an object's key, this text would be taken for another label. */
function isAmbiguous(text: string): boolean {
  return Object.hasOwn(CLAIM_LABELS, text) || spellsInteger(text) || text.startsWith('"');
}

/** Whether a `Map` of claims cannot have a property of this name. */
export function isMapMember(text: string): boolean {
  return text in Map.prototype || text === 'toJSON';
}

/**
 * The key of a claim in an object: a registered claim's name, the digits of another integer, or the
 * text. Text that would pass for another label is in double quotes. `toClaimEntries` reverses this.
 */
export function claimKey(label: Label): string {
  if (typeof label !== 'string') return NAMES.get(label) ?? String(label);
  return isAmbiguous(label) ? `"${label}"` : label;
}

/** The text label that a key stands for. Only text that may need quotes is taken out of them. */
export function unquoted(key: string): string {
  const inner = key.slice(1, -1);
  return key === `"${inner}"` && (isAmbiguous(inner) || isMapMember(inner)) ? inner : key;
}
