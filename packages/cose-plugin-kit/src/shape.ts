// What a plugin must declare. Plain JavaScript has no compiler to say so.
import type { KeyedAlgorithm, KeyShape, KeyType, Plugin, RecipientAlgorithm } from '@x/cose-core';
import * as iana from '@x/cose-core/iana';
import { CURVES, isArray, isLabel } from '@x/cose-core/toolkit';

/** A rule: whether it holds, and what to say if not. */
type Rule = readonly [holds: unknown, problem: string];

const BUILT_IN_KEY_TYPES = [iana.KTY_OKP, iana.KTY_EC2, iana.KTY_RSA, iana.KTY_SYMMETRIC];

const RECIPIENT_METHODS: Readonly<Record<RecipientAlgorithm['method'], readonly string[]>> = {
  direct: [],
  directKdf: ['send', 'receive'],
  directKeyAgreement: ['send', 'receive'],
  keyWrap: ['wrap', 'unwrap'],
  keyTransport: ['wrap', 'unwrap'],
  keyAgreementWithKeyWrap: ['wrap', 'unwrap'],
};

function members(
  expected: string,
  fits: (value: unknown) => boolean,
): (plugin: object, required: readonly string[], optional?: readonly string[]) => Rule[] {
  return (plugin, required, optional = []) =>
    [...required, ...optional].map((name) => {
      const value: unknown = Reflect.get(plugin, name);
      const holds = value === undefined ? optional.includes(name) : fits(value);
      return [holds, `${name} must be ${expected}`];
    });
}

const methods = /* @__PURE__ */ members('a function', (value) => typeof value === 'function');
const syncMethods = /* @__PURE__ */ members(
  'a function that is not async',
  (value) => Object.prototype.toString.call(value) === '[object Function]',
);
const lengths = /* @__PURE__ */ members(
  'a whole number of bytes, above zero',
  (value) => Number.isSafeInteger(value) && Number(value) > 0,
);
const labelLists = /* @__PURE__ */ members(
  'an array of integers or text',
  (value) => isArray(value) && value.every(isLabel),
);

function curveRules({ kty, crv, curve }: KeyShape): Rule[] {
  if (curve === undefined) return [];
  if (typeof curve?.name !== 'string') return [[false, 'a curve must be an object with a name']];
  const { name, oid, aliases = [] } = curve;
  const names: unknown[] = [name, aliases].flat();
  const rules: Rule[] = [
    [curve.kty === kty && curve.crv === crv, 'kty and crv must be those of its row in keys'],
    [kty === iana.KTY_EC2 || kty === iana.KTY_OKP, 'kty must be EC2 or OKP'],
    [Number.isSafeInteger(crv), 'crv must be an integer'],
    [/^[0-2](\.\d+)+$/.test(oid), 'oid must be numbers with dots between them'],
    [
      Array.isArray(aliases) && names.every((each) => typeof each === 'string'),
      'aliases must be an array of text',
    ],
    [
      !CURVES.some((each) => each.crv === crv || each.oid === oid || names.includes(each.name)),
      'crv, oid and names must not be those of a built-in curve',
    ],
    ...lengths(curve, ['size']),
    ...syncMethods(curve, ['randomPrivateKey', 'derivePoint', 'checkPoint']),
    ...methods(curve, [], ['verifyEcdsa']),
  ];
  return rules.map(([holds, problem]) => [holds, `curve ${name}: ${problem}`]);
}

function keyedRules(plugin: KeyedAlgorithm): Rule[] {
  const { keys, keyLength = Infinity, minKeyLength = 0 } = plugin;
  const listed = Array.isArray(keys) && keys.length > 0;
  return [
    [
      listed && plugin.keys.every((shape) => isLabel(shape?.kty) && isLabel(shape.crv ?? 0)),
      'keys must be an array of one or more { kty, crv? }',
    ],
    ...(listed ? plugin.keys.filter(Boolean).flatMap(curveRules) : []),
    [minKeyLength <= keyLength, 'minKeyLength must not exceed keyLength'],
    ...lengths(plugin, [], ['keyLength', 'minKeyLength']),
    ...labelLists(plugin, [], ['understoodLabels']),
    ...methods(plugin, [], ['generateKey']),
    ...syncMethods(plugin, [], ['checkKey']),
  ];
}

function recipientRules(plugin: RecipientAlgorithm): Rule[] {
  const { method, authenticatesSender } = plugin;
  const known = Object.keys(RECIPIENT_METHODS);
  if (!known.includes(method)) return [[false, `method must be one of ${known.join(', ')}`]];
  const shared = [plugin.keys].flat().every((shape) => shape?.kty === iana.KTY_SYMMETRIC);
  return [
    ...methods(plugin, RECIPIENT_METHODS[method]),
    ...syncMethods(plugin, [], ['chooseSenderKeys']),
    [typeof authenticatesSender === 'boolean', 'authenticatesSender must be true or false'],
    [
      !authenticatesSender || shared || plugin.chooseSenderKeys !== undefined,
      'authenticatesSender needs a shared key or chooseSenderKeys: anyone can write to a public key',
    ],
  ];
}

function keyTypeRules(plugin: KeyType): Rule[] {
  const lists = labelLists(plugin, ['privateLabels', 'thumbprintLabels']);
  if (lists.some(([holds]) => !holds)) return lists;
  const { id, privateLabels, thumbprintLabels, jwk } = plugin;
  const inJwk = [iana.KEY_ALG, ...Object.values(jwk?.members ?? {})];
  return [
    ...syncMethods(plugin, ['check']),
    [!BUILT_IN_KEY_TYPES.some((kty) => kty === id), 'id must not be that of a built-in key type'],
    [thumbprintLabels.length > 0, 'thumbprintLabels must not be empty'],
    [
      !thumbprintLabels.some((label) => privateLabels.includes(label)),
      'thumbprintLabels must not hold a private label',
    ],
    [
      !jwk || [...thumbprintLabels, ...privateLabels].every((label) => inJwk.includes(label)),
      'jwk.members must name each thumbprint label and each private label',
    ],
  ];
}

function kindRules(plugin: Plugin): Rule[] {
  switch (plugin?.kind) {
    case 'signature':
      return [
        ...keyedRules(plugin),
        ...methods(plugin, ['verify'], ['sign', 'signChunks', 'verifyChunks']),
        ...syncMethods(plugin, [], ['signatureLengths', 'startSign', 'startVerify']),
        [!plugin.signChunks || plugin.sign !== undefined, 'signChunks needs sign beside it'],
      ];
    case 'mac':
      return [
        ...keyedRules(plugin),
        ...lengths(plugin, ['keyLength', 'tagLength']),
        ...methods(plugin, ['mac'], ['macChunks', 'verify']),
        ...syncMethods(plugin, [], ['startMac']),
      ];
    case 'encryption':
      return [
        ...keyedRules(plugin),
        ...lengths(plugin, ['keyLength', 'nonceLength'], ['blockLength']),
        ...(plugin.takesAad === false
          ? [[plugin.tagLength === 0, 'tagLength must be 0 where takesAad is false'] as const]
          : lengths(plugin, ['tagLength'])),
        ...methods(plugin, ['encrypt', 'decrypt']),
      ];
    case 'recipient':
      return [...keyedRules(plugin), ...recipientRules(plugin)];
    case 'hash':
      return [
        ...lengths(plugin, ['digestLength']),
        ...methods(plugin, ['digest'], ['createHasher']),
      ];
    case 'keyType':
      return keyTypeRules(plugin);
    default:
      return [[false, 'kind must be signature, mac, encryption, recipient, hash or keyType']];
  }
}

/** Everything that is wrong with a plugin's declarations. */
export function shapeProblems(plugin: Plugin): string[] {
  const rules: Rule[] = [
    [isLabel(plugin?.id), 'id must be an integer or text'],
    [typeof plugin?.name === 'string' && plugin.name, 'name must be text'],
    ...kindRules(plugin),
  ];
  return [...new Set(rules.filter(([holds]) => !holds).map(([, problem]) => problem))];
}
