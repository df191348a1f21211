// Which certificate a layer's headers name as the leaf: RFC 9360 section 2.
import { CoseError, type HeaderBuckets, type ResolverContext } from '@x/cose-core';
import { HEADER_X5T } from '@x/cose-core/iana';
import { countOperation, quote } from '@x/cose-core/toolkit';
import { parseCertificate, refusal, type Certificate } from './certificate.ts';
import type { CertificateCache } from './certificate-cache.ts';
import { nearMissIn, thumbprintOf, urlOf, x5bagOf, x5chainOf, type Thumbprint } from './headers.ts';
import { countCertificates, toDerList, type CertificateInput } from './input.ts';
import { mayHaveIssued } from './paths.ts';
import type { Trust } from './trust.ts';

/** Gets the certificates at an x5u, the leaf first. */
export type CertificateFetcher = (url: string) => CertificateInput | PromiseLike<CertificateInput>;

/** What the caller knows of certificates beside those in the headers. */
export interface Sources {
  readonly trust: Trust;
  readonly fetcher: CertificateFetcher | undefined;
  /** The certificates of `leafCertificate`, the leaf first. */
  readonly given: readonly Certificate[];
  readonly cache: CertificateCache;
}

/** The untrusted certificates of one layer. */
export interface Presented {
  /** Those that may hold the layer's key. */
  readonly leaves: readonly Certificate[];
  readonly all: readonly Certificate[];
}

/** A bag may hold certificates that have nothing to do with the message, so one may be unreadable. */
function parseBag(bag: readonly Uint8Array[], cache: CertificateCache): Certificate[] {
  const errors: unknown[] = [];
  const parsed = bag.flatMap((der) => {
    try {
      return [cache.parse(der)];
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (parsed.length === 0 && errors.length > 0) throw errors[0];
  return parsed;
}

async function firstMatch(
  thumbprint: Thumbprint,
  list: readonly Certificate[],
): Promise<Certificate | undefined> {
  for (const certificate of list) if (await thumbprint(certificate)) return certificate;
  return undefined;
}

async function fetchChain(
  url: string,
  fetcher: CertificateFetcher | undefined,
  context: ResolverContext,
): Promise<Uint8Array[]> {
  if (!fetcher) {
    throw new CoseError(
      'ERR_X509_MISSING',
      'x5u is followed only through fetchCertificates: set that, or pass the chain in leafCertificate',
    );
  }
  // One message must not cause a request for each of its thousand signatures.
  countOperation(context);
  let list: Uint8Array[];
  try {
    list = toDerList(await fetcher(url), 'the result of fetchCertificates');
  } catch (cause) {
    throw new CoseError(
      'ERR_X509_MISSING',
      `fetchCertificates gave no certificate for ${quote(url)}`,
      { cause },
    );
  }
  countCertificates(context, list);
  return list;
}

/** Whether the protected bucket settles which certificates can be the leaf. */
export function protectsLeaf(headers: HeaderBuckets): boolean {
  if (headers.protectedHeaders.has(HEADER_X5T)) return true;
  return x5chainOf(headers).isProtected || x5bagOf(headers).isProtected;
}

/** Parses the option `leafCertificate`. */
export function readGivenLeaf(input: CertificateInput | undefined): Certificate[] {
  if (input === undefined) return [];
  const given = toDerList(input, 'leafCertificate').map(parseCertificate);
  const [leaf] = given;
  if (leaf && !(leaf.isCa && given.some((other) => mayHaveIssued(leaf, other)))) return given;
  throw new CoseError(
    'ERR_INVALID_ARGUMENT',
    'leafCertificate must begin with the leaf: put its issuers after it',
  );
}

/** A signer who has signed for one certificate must not be taken for the holder of another. */
function requireAmong(signedFor: readonly Certificate[], leaf: Certificate): void {
  if (signedFor.some(({ id }) => id === leaf.id)) return;
  throw refusal(
    'ERR_X509_UNTRUSTED',
    leaf,
    'is not the leaf that the protected headers name: check leafCertificate',
  );
}

function noLeaf(headers: HeaderBuckets): CoseError {
  const nearMiss = nearMissIn(headers);
  const problem = 'the headers name no leaf certificate in x5chain, x5bag, x5t or x5u';
  return new CoseError(
    'ERR_X509_MISSING',
    `${problem}${nearMiss ? ` (${nearMiss})` : ''}: if you have it, pass it in leafCertificate`,
  );
}

/** Reads a layer's certificates and picks out the possible leaves. */
export async function presentedIn(
  headers: HeaderBuckets,
  context: ResolverContext,
  { trust, fetcher, given, cache }: Sources,
): Promise<Presented> {
  const x5chain = x5chainOf(headers);
  const x5bag = x5bagOf(headers);
  const thumbprint = thumbprintOf(headers, context.registry);
  const url = urlOf(headers);
  countCertificates(context, [...x5chain.certificates, ...x5bag.certificates]);
  const chain = x5chain.certificates.map(cache.parse);
  const bag = parseBag(x5bag.certificates, cache);
  const all = [...given, ...chain, ...bag];

  // Anyone on the way can add an unprotected header, so it never overrules a protected bag.
  const bagDecides =
    x5bag.isProtected && !x5chain.isProtected && !headers.protectedHeaders.has(HEADER_X5T);
  const [givenLeaf] = given;
  let leaves: readonly Certificate[];
  if (givenLeaf) {
    if (x5chain.isProtected) requireAmong(chain.slice(0, 1), givenLeaf);
    if (bagDecides) requireAmong(bag, givenLeaf);
    leaves = [givenLeaf];
  } else if (chain.length > 0 && !bagDecides) {
    leaves = chain.slice(0, 1);
  } else if (thumbprint) {
    leaves = bagDecides ? bag : [...bag, ...trust.known, ...trust.anchors];
  } else {
    leaves = bag.filter((each) => !each.isCa || !bag.some((other) => mayHaveIssued(each, other)));
  }
  const narrow = async (list: readonly Certificate[]) => {
    if (!thumbprint) return list;
    const match = await firstMatch(thumbprint, list);
    return match ? [match] : [];
  };
  leaves = await narrow(leaves);

  const isSettled = givenLeaf !== undefined || chain.length > 0 || bagDecides;
  if (leaves.length === 0 && url !== undefined && !isSettled) {
    const fetched = (await fetchChain(url, fetcher, context)).map(cache.parse);
    all.push(...fetched);
    leaves = await narrow(fetched.slice(0, 1));
  }
  if (leaves.length > 0) return { leaves, all };
  if (thumbprint && all.length > 0) {
    throw new CoseError(
      'ERR_X509_THUMBPRINT',
      `x5t is not the hash of ${givenLeaf ? 'leafCertificate' : "the message's leaf certificate"}`,
    );
  }
  if (!thumbprint) throw noLeaf(headers);
  throw new CoseError(
    'ERR_X509_MISSING',
    'no known certificate has the hash in x5t: pass it in certificates',
  );
}
