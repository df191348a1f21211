import { AsnParser } from '@peculiar/asn1-schema';
import { CoseError } from '@x/cose-core';
import { Constructed, fromDER, type AsnType } from 'asn1js';

/** The error for bytes that are no certificate. */
export function malformed(problem: string, cause?: unknown): CoseError {
  return new CoseError('ERR_X509_MALFORMED', `a certificate is malformed: ${problem}`, { cause });
}

/** Exactly one DER element. The schema library on its own would take BER and trailing bytes. */
export function readDer(bytes: ArrayBuffer | Uint8Array): AsnType {
  const { offset, result } = fromDER(new Uint8Array(bytes));
  if (offset < 0) throw malformed(`it is not DER (${result.error})`, result.error);
  return result;
}

/** The members of a sequence or other constructed element. */
export function elementsOf(element: AsnType | undefined): AsnType[] {
  return element instanceof Constructed ? element.valueBlock.value : [];
}

/** Reads DER as one of the library's types. */
export function parseAs<T>(type: new () => T, bytes: ArrayBuffer | Uint8Array): T {
  const element = readDer(bytes);
  try {
    return AsnParser.fromASN(element, type);
  } catch (error) {
    throw malformed('a field has the wrong structure', error);
  }
}
