// The certificate headers, in the form that RFC 9360 section 2 gives them.
import { fromBase64 } from '../base64url.ts';
import { isBytes } from '../bytes.ts';
import { isArray } from '../cbor.ts';
import { HIGH_BIT, SEQUENCE } from '../der.ts';
import { CoseError } from '../errors.ts';
import { HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T, HEADER_X5U } from '../iana/headers.ts';
import { isLabel, type Label } from '../labels.ts';
import { blocksBetween } from '../pem.ts';
import { looseText } from '../platform.ts';

function refuse(rule = 'x5chain and x5bag take one or more certificates, as DER or PEM'): never {
  throw new CoseError('ERR_HEADER_INVALID', rule);
}

/** Only CERTIFICATE blocks are taken: the file may hold the private key too. */
function fromPem(text: string): Uint8Array[] {
  // An END line that has lost some of its last dashes still follows a whole certificate.
  const blocks = blocksBetween(text, '-----BEGIN CERTIFICATE-----', '-----END CERTIFICATE-');
  if (blocks.length === 0) refuse();
  return blocks.map(({ body = '' }) => {
    const der = fromBase64(body);
    if (!der?.length) refuse();
    return der;
  });
}

function certificatesIn(item: unknown): Uint8Array[] {
  if (typeof item === 'string') return fromPem(item);
  if (!isBytes(item) || item.length === 0) refuse();
  if (item[0] === SEQUENCE && Number(item[1]) >= HIGH_BIT) return [item];
  // Without its zero bytes, UTF-16 is ASCII. "MII" is how a certificate starts in bare base64.
  const text = looseText(item.filter((byte) => byte !== 0));
  return /^MII|-----BEGIN /.test(text) ? fromPem(text) : [item];
}

/** Whether a value is text, bytes or an array: the forms in which callers have certificates. */
function isData(value: unknown): boolean {
  return typeof value === 'string' || isBytes(value) || isArray(value);
}

/** Turns PEM into DER and an array of one into its certificate, and refuses JOSE's forms. */
export function normalizeCertificates(bucket: Map<Label, unknown>): void {
  for (const label of [HEADER_X5BAG, HEADER_X5CHAIN]) {
    const value = bucket.get(label);
    if (!isData(value)) continue;
    const list = (isArray(value) ? [...value] : [value]).flatMap(certificatesIn);
    if (list.length === 0) refuse();
    bucket.set(label, list.length === 1 ? list[0] : list);
  }
  const x5t = bucket.get(HEADER_X5T);
  if (isData(x5t) && !(isArray(x5t) && x5t.length === 2 && isLabel(x5t[0]) && isBytes(x5t[1]))) {
    refuse('x5t must be [hash algorithm, bytes]');
  }
  const x5u = bucket.get(HEADER_X5U);
  if (isData(x5u) && typeof x5u !== 'string') refuse('x5u must be text');
}
