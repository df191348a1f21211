// Which certificates and reasons a CRL speaks for: RFC 5280 sections 4.2.1.13, 5.2.5 and 6.3.3.
import { der, looseText, toHex } from '@x/cose-core/toolkit';
import type { Certificate } from '../certificate.ts';
import { DerReader, malformed, Tag } from '../der/reader.ts';
import { readDer } from '../der/strictness.ts';
import { CRL_DISTRIBUTION_POINTS } from '../extensions.ts';
import { nameKey, readName } from '../names.ts';

/** The first two bytes of ReasonFlags, with every flag but `unused`. */
export const ALL_REASONS = 0x7f80;

const URI = Tag.PRIMITIVE + 6;
const DIRECTORY_NAME = Tag.CONSTRUCTED + 4;

/** A CRL's issuing distribution point. */
export interface Scope {
  /** Absent where the CRL is for every distribution point. */
  readonly names: ReadonlySet<string> | undefined;
  readonly holdsCas: boolean;
  readonly holdsLeaves: boolean;
  readonly reasons: number;
  readonly isIndirect: boolean;
}

/** A place where a certificate's issuer publishes CRLs. */
export interface DistributionPoint {
  readonly names: readonly PointName[];
  readonly reasons: number;
}

interface PointName {
  /** Equal where names match. */
  readonly key: string;
  readonly url?: string;
}

/** The scope of a CRL that states none. */
export const FULL_SCOPE: Scope = {
  names: undefined,
  holdsCas: true,
  holdsLeaves: true,
  reasons: ALL_REASONS,
  isIndirect: false,
};

const keyOf = (name: Uint8Array): string => nameKey(readName(readDer(name, Tag.SEQUENCE)));

function readPointName({ tag, whole, content }: DerReader): PointName {
  if (tag === DIRECTORY_NAME) return { key: keyOf(content) };
  return { key: toHex(whole), ...(tag === URI && { url: looseText(content) }) };
}

/** A DistributionPointName, which is full or else relative to the issuer's name. */
function readNames(choice: DerReader, issuerKey: string): PointName[] {
  if (choice.nextTag === Tag.CONSTRUCTED + 1) {
    const set = new Uint8Array(choice.last(Tag.CONSTRUCTED + 1).whole).fill(Tag.SET, 0, 1);
    return [{ key: issuerKey + keyOf(der.sequence(set)) }];
  }
  return choice.last(Tag.CONSTRUCTED).rest().map(readPointName);
}

function readReasons(flags: DerReader | undefined): number {
  if (!flags) return ALL_REASONS;
  const [unusedBits = 0, high = 0, low = 0] = flags.content;
  const padding = 2 ** unusedBits - 1;
  if ((flags.content[flags.content.length - 1] ?? 0) & padding)
    throw malformed('its reasons are not DER');
  return (high * 256 + low) & ALL_REASONS;
}

/** Reads the value of an issuing distribution point extension. */
export function readScope(value: DerReader, issuerKey: string): Scope {
  const fields = value.last(Tag.SEQUENCE);
  const point = fields.optional(Tag.CONSTRUCTED);
  const onlyLeaves = fields.flag(Tag.PRIMITIVE + 1);
  const onlyCas = fields.flag(Tag.PRIMITIVE + 2);
  const reasons = readReasons(fields.optional(Tag.PRIMITIVE + 3));
  const isIndirect = fields.flag(Tag.PRIMITIVE + 4);
  const onlyAttributes = fields.flag(Tag.PRIMITIVE + 5);
  fields.finish();
  return {
    names: point && new Set(readNames(point, issuerKey).map(({ key }) => key)),
    holdsCas: !onlyLeaves && !onlyAttributes,
    holdsLeaves: !onlyCas && !onlyAttributes,
    reasons,
    isIndirect,
  };
}

/** A certificate's distribution points, less those that another issuer serves. */
export function distributionPointsOf({ extensions, issuerKey }: Certificate): DistributionPoint[] {
  // Section 6.3.3, last paragraph: the issuer's own name is always one.
  const points: DistributionPoint[] = [{ names: [{ key: issuerKey }], reasons: ALL_REASONS }];
  const value = extensions.get(CRL_DISTRIBUTION_POINTS)?.value;
  const list = value && new DerReader(value).last(Tag.SEQUENCE);
  while (list?.nextTag !== undefined) {
    const fields = list.take(Tag.SEQUENCE);
    const point = fields.optional(Tag.CONSTRUCTED);
    const reasons = readReasons(fields.optional(Tag.PRIMITIVE + 1));
    const otherIssuer = fields.optional(Tag.CONSTRUCTED + 2);
    fields.finish();
    if (point && !otherIssuer) points.push({ names: readNames(point, issuerKey), reasons });
  }
  return points;
}

/** The reasons for which a CRL would list a certificate: steps (b) and (d). None is 0. */
export function reasonsCovered(
  { names, holdsCas, holdsLeaves, reasons }: Scope,
  { isCa }: Certificate,
  points: readonly DistributionPoint[],
): number {
  if (!(isCa ? holdsCas : holdsLeaves)) return 0;
  const served = points.filter((point) => !names || point.names.some(({ key }) => names.has(key)));
  return served.reduce((all, point) => all | point.reasons, 0) & reasons;
}
