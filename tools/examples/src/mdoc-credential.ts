// Whether to trust an mdoc: its root is on a signed trust list (a VICAL), no CRL lists its signer, and
// its issuer's status list calls it valid.
import { CborTag, decode, type CborValue } from '@x/cbor-canonical';
import { createRegistry, ES256, verifySign1 } from '@x/cose';
import { createX509Resolver, importTrustAnchors, type TrustOptions } from '@x/cose-x509';
import { createStatusChecker, type StatusCheckerSettings } from '@x/cwt-status';

const registry = createRegistry(ES256);

/** The extended key usages of ISO 18013-5. */
const LIST_SIGNER = '1.0.18013.5.1.8';
const DOCUMENT_SIGNER = '1.0.18013.5.1.2';

const DOC_TYPE = 'org.iso.18013.5.1.mDL';

type Anchors = ReturnType<typeof importTrustAnchors>['anchors'];

/** What a reader of credentials relies on. */
export interface Trust {
  readonly anchors: Anchors;
  readonly crls: NonNullable<TrustOptions['crls']>;
  readonly getList: StatusCheckerSettings['getList'];
}

const isMap = (value: unknown): value is ReadonlyMap<CborValue, CborValue> => value instanceof Map;
const isArray: (value: unknown) => value is readonly CborValue[] = Array.isArray;

function member(map: CborValue, name: string): CborValue {
  return isMap(map) ? map.get(name) : undefined;
}

/** A date in milliseconds. What is no date gives NaN, which fails every comparison. */
function timeOf(date: CborValue): number {
  return date instanceof CborTag && typeof date.value === 'string' ? Date.parse(date.value) : NaN;
}

/** The roots for driving licences in a trust list, and those of them that cannot be used. */
export async function readTrustList(list: Uint8Array, provider: TrustOptions) {
  const signer = { keyUsage: 'nonRepudiation', extendedKeyUsage: LIST_SIGNER } as const;
  const resolver = createX509Resolver({ ...provider, ...signer });
  const content = decode((await verifySign1(list, resolver, { registry })).payload);

  // An old list may have a root that has since been taken off.
  const isCurrent = Date.now() < timeOf(member(content, 'nextUpdate'));
  if (!isCurrent) throw new Error('the trust list is out of date, or has no nextUpdate');
  const entries = member(content, 'certificateInfos');
  if (!isArray(entries)) throw new Error('the trust list has no certificates');
  const roots = entries
    .filter((entry) => [member(entry, 'docType')].flat().includes(DOC_TYPE))
    .map((entry) => member(entry, 'certificate'))
    .filter((certificate) => certificate instanceof Uint8Array);
  return importTrustAnchors(roots);
}

/** The mobile security object in a verified payload, if it is that of a licence which is in date. */
function readSecurityObject(payload: Uint8Array): CborValue {
  const embedded = decode(payload);
  const bytes = embedded instanceof CborTag ? embedded.value : undefined;
  const object = bytes instanceof Uint8Array ? decode(bytes) : undefined;
  if (member(object, 'docType') !== DOC_TYPE) throw new Error('this is no driving licence');
  const validity = member(object, 'validityInfo');
  const hasBegun = timeOf(member(validity, 'validFrom')) <= Date.now();
  const goesOn = Date.now() < timeOf(member(validity, 'validUntil'));
  if (!hasBegun || !goesOn) throw new Error('the licence is not in date');
  return object;
}

/** Makes a function from an mdoc's `issuerAuth` to its mobile security object, if all of it stands. */
export function createCredentialVerifier({ anchors, crls, getList }: Trust) {
  const signers = createX509Resolver({
    trustAnchors: anchors,
    crls,
    extendedKeyUsage: DOCUMENT_SIGNER,
  });
  // A checker for each root, so that no issuer on the trust list can speak for another's credentials.
  const checkers = anchors.map((anchor) => {
    const keys = createX509Resolver({ trustAnchors: [anchor], crls });
    const checkStatus = createStatusChecker({ algorithms: [ES256], keys, getList, maxAge: '7d' });
    return { root: anchor.der, checkStatus };
  });

  return async (issuerAuth: Uint8Array): Promise<CborValue> => {
    const { key, payload } = await verifySign1(issuerAuth, signers, { registry });
    const object = readSecurityObject(payload);

    const used = signers.chainOf(key).at(-1);
    const checker = checkers.find(({ root }) => used && Buffer.compare(root, used.der) === 0);
    const reference = member(member(object, 'status'), 'status_list');
    if (!checker || !isMap(reference)) throw new Error('the licence has no status to check');
    await checker.checkStatus(reference);
    return object;
  };
}
