// A signature in the style of an mdoc reader's: an untagged COSE_Sign1 with its certificates in
// x5chain and no payload, because each side builds the payload from its own view of the session.
import { CborTag, encode, type CborValue } from '@x/cbor-canonical';
import { createRegistry, createSign1, ES256, verifySign1, type CoseKey } from '@x/cose';
import { createX509Resolver, type TrustOptions } from '@x/cose-x509';

const registry = createRegistry(ES256);

/** The tag of CBOR that is embedded as bytes. */
const ENCODED_CBOR = 24;

/** What both sides know. `itemsRequest` is encoded CBOR, exactly as it was sent. */
export interface Session {
  readonly transcript: CborValue;
  readonly itemsRequest: Uint8Array;
}

function payloadOf({ transcript, itemsRequest }: Session): Uint8Array {
  const request = new CborTag(ENCODED_CBOR, itemsRequest);
  return encode(new CborTag(ENCODED_CBOR, encode(['ReaderAuthentication', transcript, request])));
}

/** Signs a request. `chain` is DER, from the signer's certificate upwards, without the root. */
export function signRequest(
  session: Session,
  key: CoseKey,
  chain: readonly [Uint8Array, ...Uint8Array[]],
): Promise<Uint8Array> {
  return createSign1(payloadOf(session), key, {
    registry,
    detached: true,
    tagged: false,
    // RFC 9360 section 2: a single certificate is not put in an array.
    unprotectedHeaders: { x5chain: chain.length === 1 ? chain[0] : chain },
  });
}

/** Resolves to the signer's name, if its chain ends at an anchor. Revocation is not checked. */
export async function verifyRequest(
  message: Uint8Array,
  session: Session,
  trust: TrustOptions,
): Promise<string | undefined> {
  const resolver = createX509Resolver(trust);
  const options = { registry, detachedPayload: payloadOf(session), requireDetached: true };
  const { key } = await verifySign1(message, resolver, options);
  return resolver.chainOf(key)[0]?.subject;
}
