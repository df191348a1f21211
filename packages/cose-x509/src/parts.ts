// The parts of a certificate in any form, as the library reads them: RFC 5280 section 4.1.
import { AsnParser } from '@peculiar/asn1-schema';
import * as x509 from '@peculiar/asn1-x509';
import { equalBytes } from '@x/cose-core/toolkit';
import { BitString, Boolean as BooleanElement, Sequence, type AsnType } from 'asn1js';
import { elementsOf, malformed, readDer } from './der.ts';

const CONTEXT_CLASS = 3;
const EXTENSIONS_TAG = 3;

/** A certificate's signed part, as it was received and as fields, and its signature. */
export interface Parts {
  readonly signed: Uint8Array<ArrayBuffer>;
  readonly fields: x509.TBSCertificate;
  readonly signature: Uint8Array<ArrayBuffer>;
}

/** The library passes over a field that is out of place, and with it a restriction may be lost. */
function checkNothingSkipped(signed: AsnType, { extensions = [] }: x509.TBSCertificate): void {
  const lists = elementsOf(signed).filter(
    ({ idBlock }) => idBlock.tagClass === CONTEXT_CLASS && idBlock.tagNumber === EXTENSIONS_TAG,
  );
  const written = lists.flatMap(elementsOf).flatMap(elementsOf);
  const isInOrder = (extension: AsnType) => {
    // An identifier, then `critical` if it is there, then the value.
    const [, ...rest] = elementsOf(extension);
    return rest.length === (rest[0] instanceof BooleanElement ? 2 : 1);
  };
  if (written.length !== extensions.length || !written.every(isInOrder)) {
    throw malformed('its extensions are out of place');
  }
}

/** Refuses bytes that are not DER, or that lack the structure of a certificate. */
export function readParts(der: Uint8Array): Parts {
  const root = readDer(der);
  const fields = AsnParser.fromASN(root, x509.Certificate).tbsCertificate;
  const [signed, algorithm, signature, ...surplus] = elementsOf(root);
  if (!signed || !algorithm || !(signature instanceof BitString) || surplus.length > 0) {
    throw malformed('it must have three parts');
  }
  if (signature.valueBlock.unusedBits !== 0) throw malformed('its signature is not whole bytes');
  // Section 4.1.1.2. The signed copy is the first sequence, after the version and serial number.
  const signedAlgorithm = elementsOf(signed).find((element) => element instanceof Sequence);
  if (
    !signedAlgorithm ||
    !equalBytes(signedAlgorithm.valueBeforeDecodeView, algorithm.valueBeforeDecodeView)
  ) {
    throw malformed('its two signature algorithms differ');
  }
  const { notBefore, notAfter } = fields.validity;
  if ([notBefore, notAfter].some((time) => Number.isNaN(time.getTime().getTime()))) {
    throw malformed('its validity holds no date');
  }

  checkNothingSkipped(signed, fields);
  return {
    signed: new Uint8Array(signed.valueBeforeDecodeView),
    fields,
    signature: new Uint8Array(signature.valueBlock.valueHexView),
  };
}
