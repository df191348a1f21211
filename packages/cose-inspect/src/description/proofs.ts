// Describing the proofs of a receipt: RFC 9942 section 5, and CCF's. The protected vds alone says which.
import type { CborValue } from '@x/cbor-canonical';
import { CCF_LEDGER_SHA256, RFC9162_SHA256 } from '@x/cose-receipts';
import { byCode } from './names.ts';
import { arrayOf, bytesOf, describeOpaque, describeValue, fieldsOf, mapOf } from './values.ts';
import { named, nameIn, type Describer, type Field } from './values.ts';

const TYPES = { inclusion: -1, consistency: -2 };

function counted(first: string, second: string): Describer {
  const fields: Field[] = [
    [first, describeValue],
    [second, describeValue],
    ['path', arrayOf(describeOpaque)],
  ];
  return fieldsOf(() => fields);
}

function ccfProof(start: string, describeStart: Describer): Describer {
  const step = fieldsOf(() => [
    ['left', describeValue],
    ['hash', describeOpaque],
  ]);
  return mapOf({ 1: start, 2: 'path' }, { 1: describeStart, 2: arrayOf(step) });
}

const ccfLeaf = fieldsOf(() => [
  ['transaction hash', describeOpaque],
  ['evidence', describeValue],
  ['data hash', describeOpaque],
]);

function proofsOf(inclusion: Describer, consistency: Describer): Describer {
  return mapOf(byCode(TYPES), {
    [TYPES.inclusion]: arrayOf(bytesOf(inclusion), 'proof'),
    [TYPES.consistency]: arrayOf(bytesOf(consistency), 'proof'),
  });
}

const BY_STRUCTURE = new Map<CborValue, Describer>([
  [
    RFC9162_SHA256.id,
    proofsOf(counted('tree size', 'leaf index'), counted('older size', 'newer size')),
  ],
  [CCF_LEDGER_SHA256.id, proofsOf(ccfProof('leaf', ccfLeaf), ccfProof('anchor', describeOpaque))],
]);

const STRUCTURE_NAMES = Object.fromEntries(
  [RFC9162_SHA256, CCF_LEDGER_SHA256].map(({ id, name }) => [id, name]),
);

/** The vds header. */
export const describeStructure = named((vds) => nameIn(STRUCTURE_NAMES, vds));

/** The vdp header. */
export const describeProofs: Describer = (name, item, context) =>
  (BY_STRUCTURE.get(context.vds) ?? describeValue)(name, item, context);
