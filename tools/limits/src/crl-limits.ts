// CRLs and lists of anchors: their limits, and what they add to a validation.
import assert from 'node:assert/strict';
import { importTrustAnchors, validateChain, type TrustOptions } from '@x/cose-x509';
import { accepts, MIB, refuses, timed, type Check } from './check.ts';
import { certificate, crlOf, crlPem, crlWith } from './crl-inputs.ts';
import { repeat, times } from './inputs.ts';
import { retained } from './memory.ts';

const ENTRIES = 100_000;
const CALLS = 200;
const CACHE_BYTES = 128 * MIB;

const leaf = certificate(1, 0);
const trustAnchors = importTrustAnchors(certificate(0)).anchors;

const validation =
  (options: Partial<TrustOptions>, chain = leaf) =>
  () =>
    validateChain(chain, { trustAnchors, ...options });

const malformed = (name: string, make: () => Uint8Array | string): Check =>
  refuses(name, 'ERR_X509_MALFORMED', () => validation({ crls: make() }));

/** The first call, and later ones over a call with one anchor and no CRL. No figure can fail. */
function cost(name: string, make: () => Partial<TrustOptions>, calls = CALLS): Check {
  return {
    name: `cost of ${name}`,
    async run() {
      const [call, plain] = [validation(make()), validation({})];
      await plain();
      const first = await timed(call);
      const rounds: Record<'call' | 'plain', number>[] = [];
      while (rounds.length < calls)
        rounds.push({ call: await timed(call), plain: await timed(plain) });
      const median = (which: 'call' | 'plain') =>
        rounds.map((round) => round[which]).sort((a, b) => a - b)[calls / 2] ?? NaN;
      const ratio = (median('call') / median('plain')).toFixed(2);
      return `first ${first.toFixed(0)} ms, then ×${ratio} (${median('call').toFixed(2)} ms)`;
    },
  };
}

const roots = () => times(142, (id) => certificate(id === 0 ? 0 : id + 1));

export const crlLimits: Check[] = [
  cost('a CRL of 100,000 entries, as DER', () => ({ crls: crlOf(ENTRIES) })),
  cost('a CRL of 100,000 entries, as PEM', () => ({ crls: crlPem(crlOf(ENTRIES)) })),
  cost('a CRL of 100,000 entries, from a function', () => {
    const crl = crlOf(ENTRIES);
    return { crls: () => crl };
  }),
  cost('142 anchors, imported', () => ({ trustAnchors: importTrustAnchors(roots()).anchors })),
  cost('142 anchors, as DER', () => ({ trustAnchors: roots() }), 10),
  refuses('the last entry of a CRL of 100,000', 'ERR_X509_REVOKED', () =>
    validation({ crls: crlOf(ENTRIES, 1) }, certificate(ENTRIES, 0)),
  ),
  accepts('a CRL just under 16 MiB, as PEM', () => validation({ crls: crlPem(crlOf(342_000)) })),
  malformed('a CRL just over 16 MiB', () => crlOf(342_400)),
  malformed('a CRL of 8,000,000 empty entries', () => crlWith(repeat('3000', 8_000_000))),
  malformed('a PEM CRL of 31 MiB of slashes', () => crlPem(repeat('ff', 23 * MIB))),
  malformed('a CRL text over 32 MiB', () => crlPem(crlOf(1)).padEnd(32 * MIB + 1)),
  accepts('1,024 CRLs in one PEM text', () => validation({ crls: crlPem(crlOf(1)).repeat(1024) })),
  malformed('1,025 CRLs in one PEM text', () => crlPem(crlOf(1)).repeat(1025)),
  {
    name: 'memory: 30 different CRLs of 100,000 entries',
    async run() {
      const before = retained();
      for (let i = 0; i < 30; i++) await validation({ crls: crlOf(ENTRIES, 1000 + i) })();
      const growth = retained() - before;
      const text = `${(growth / MIB).toFixed(0)} MiB are kept`;
      assert(growth <= CACHE_BYTES, text);
      return text;
    },
  },
];
