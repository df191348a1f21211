// Which certificate a layer's headers name as the leaf: RFC 9360 section 2.
import { CoseError, type HeaderBuckets, type ResolverContext } from '@x/cose-core';
import { HEADER_X5BAG, HEADER_X5CHAIN, HEADER_X5T } from '@x/cose-core/iana';
import { countOperation, quote } from '@x/cose-core/toolkit';
import { parseCertificate, type Certificate } from './certificate.ts';
import { certificatesAt, thumbprintOf, urlOf, type Thumbprint } from './headers.ts';
import { countCertificates, toDerList, type CertificateInput } from './input.ts';
import { mayHaveIssued } from './paths.ts';
import type { Trust } from './trust.ts';

/** Gets the certificates at an x5u, the leaf first. */
export type CertificateFetcher = (url: string) => CertificateInput | PromiseLike<CertificateInput>;

/** The untrusted certificates of one layer. */
export interface Presented {
  /** Those that may hold the layer's key. */
  readonly leaves: readonly Certificate[];
  readonly all: readonly Certificate[];
}

/** A bag may hold certificates that have nothing to do with the message, so one may be unreadable. */
function parseBag(bag: readonly Uint8Array[]): Certificate[] {
  const errors: unknown[] = [];
  const parsed = bag.flatMap((der) => {
    try {
      return [parseCertificate(der)];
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
): Promise<Certificate[]> {
  if (!fetcher) {
    throw new CoseError('ERR_X509_MISSING', 'x5u is followed only through fetchCertificates');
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
  return list.map(parseCertificate);
}

/** Whether the protected bucket settles which certificates can be the leaf. */
export function protectsLeaf({ protectedHeaders }: HeaderBuckets): boolean {
  return [HEADER_X5T, HEADER_X5CHAIN, HEADER_X5BAG].some((label) => protectedHeaders.has(label));
}

/** Reads a layer's certificates and picks out the possible leaves. */
export async function presentedIn(
  headers: HeaderBuckets,
  context: ResolverContext,
  trust: Trust,
  fetcher: CertificateFetcher | undefined,
): Promise<Presented> {
  const chainDer = certificatesAt(headers, HEADER_X5CHAIN);
  const bagDer = certificatesAt(headers, HEADER_X5BAG);
  const thumbprint = thumbprintOf(headers, context.registry);
  const url = urlOf(headers);
  countCertificates(context, [...chainDer, ...bagDer]);
  const chain = chainDer.map(parseCertificate);
  const bag = parseBag(bagDer);
  const all = [...chain, ...bag];

  // Anyone on the way can add an unprotected header, so it never overrules a protected bag.
  const isProtected = (label: number) => headers.protectedHeaders.has(label);
  const bagDecides =
    isProtected(HEADER_X5BAG) && !isProtected(HEADER_X5CHAIN) && !isProtected(HEADER_X5T);
  let leaves: readonly Certificate[];
  if (chain.length > 0 && !bagDecides) {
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

  if (leaves.length === 0 && url !== undefined && chain.length === 0 && !bagDecides) {
    const fetched = await fetchChain(url, fetcher, context);
    all.push(...fetched);
    leaves = await narrow(fetched.slice(0, 1));
  }
  if (leaves.length > 0) return { leaves, all };
  if (thumbprint && all.length > 0) {
    throw new CoseError(
      'ERR_X509_THUMBPRINT',
      "x5t is not the hash of the message's leaf certificate",
    );
  }
  throw new CoseError(
    'ERR_X509_MISSING',
    thumbprint
      ? 'no known certificate has the hash in x5t: pass it in certificates'
      : 'the headers name no leaf certificate in x5chain, x5bag, x5t or x5u',
  );
}
