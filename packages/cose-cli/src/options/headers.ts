import type { CborValue } from '@x/cbor-canonical';
import { SHA_256, SHA_384, SHA_512 } from '@x/cose';
import type { KdfContext, Label } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { isArray } from '@x/cose-core/toolkit';
import { bytesFromText, readClaims, readLabel, readValue } from '@x/cose-inspect';
import { Failure } from '../failure.ts';
import type { Flags } from '../program/flag-values.ts';

/** The two buckets of a layer to write. */
export interface Buckets {
  readonly protectedHeaders: Map<Label, CborValue>;
  readonly unprotectedHeaders: Map<Label, CborValue>;
}

/** The labels that flags name: a header's name, an integer, or other text. */
export function headerLabels(names: readonly string[] = []): Label[] {
  return names.map((name) => readLabel(name, 'header'));
}

/** Sets a header that no other flag has set. */
export function setHeader(bucket: Map<Label, CborValue>, label: Label, value: CborValue): void {
  if (value === undefined) return;
  if (bucket.has(label)) throw new Failure(`header ${label} is set twice`);
  bucket.set(label, value);
}

/** Whether text is a JSON object other than a marked value such as `{"$map": …}`. */
function isPlainObject(text: string): boolean {
  return /^\s*\{(?!\s*"\$(?:map|bytes|tag|int|float|simple)")/.test(text);
}

/** JSON where it starts like JSON, so that a mistake in it is reported. Any other value is text. */
function headerValue(label: Label, text: string): CborValue {
  const holdsClaims = label === iana.HEADER_CWT_CLAIMS || label === iana.HEADER_KCCS;
  if (holdsClaims && isPlainObject(text)) return readClaims(text);
  const isJson = /^\s*["[{]|^(-?\d+(\.\d+)?|true|false|null)$/.test(text);
  return isJson ? readValue(text, { integerKeys: true }) : text;
}

function bucketOf(pairs: Flags['header'] = []): Map<Label, CborValue> {
  const bucket = new Map<Label, CborValue>();
  for (const [name, text] of pairs) {
    const label = readLabel(name, 'header');
    setHeader(bucket, label, headerValue(label, text));
  }
  const x5t = bucket.get(iana.HEADER_X5T);
  if (isArray(x5t)) {
    const hash = [SHA_256, SHA_384, SHA_512].find(({ name }) => name === x5t[0]);
    if (hash) bucket.set(iana.HEADER_X5T, x5t.with(0, hash.id));
  }
  return bucket;
}

/** The headers that the flags ask for. */
export function headersOf(flags: Flags): Buckets {
  const protectedHeaders = bucketOf(flags.header);
  const crit = protectedHeaders.get(iana.HEADER_CRIT);
  if (isArray(crit)) {
    const labels = crit.map((item) =>
      typeof item === 'string' && !protectedHeaders.has(item) ? readLabel(item, 'header') : item,
    );
    protectedHeaders.set(iana.HEADER_CRIT, labels);
  }
  setHeader(protectedHeaders, iana.HEADER_CRIT, flags.crit && headerLabels(flags.crit));
  setHeader(protectedHeaders, iana.HEADER_TYP, flags.typ);
  const contentType = flags.hashEnvelope
    ? iana.HEADER_PREIMAGE_CONTENT_TYPE
    : iana.HEADER_CONTENT_TYPE;
  setHeader(protectedHeaders, contentType, flags.contentType);
  return { protectedHeaders, unprotectedHeaders: bucketOf(flags.unprotected) };
}

const KDF_FIELDS = [
  'party-u-identity',
  'party-u-nonce',
  'party-u-other',
  'party-v-identity',
  'party-v-nonce',
  'party-v-other',
  'public-other',
  'private-info',
];

/** The KDF context that `--kdf` gives. */
export function kdfContextOf({ kdf }: Flags): KdfContext | undefined {
  if (!kdf) return undefined;
  const fields = new Map<string, Uint8Array>();
  for (const [name, text] of kdf) {
    const value = bytesFromText(text, 'hex');
    if (!value || !KDF_FIELDS.includes(name) || fields.has(name)) {
      throw new Failure(`--kdf takes FIELD=HEX, once for each of ${KDF_FIELDS.join(', ')}`);
    }
    fields.set(name, value);
  }
  const party = (letter: string) => ({
    identity: fields.get(`party-${letter}-identity`),
    nonce: fields.get(`party-${letter}-nonce`),
    other: fields.get(`party-${letter}-other`),
  });
  return {
    partyU: party('u'),
    partyV: party('v'),
    publicOther: fields.get('public-other'),
    privateInfo: fields.get('private-info'),
  };
}
