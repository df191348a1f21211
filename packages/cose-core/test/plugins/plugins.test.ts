import { describe, expect, test } from '@jest/globals';
import { CoseError, createRegistry, direct } from '@x/cose-core';
import { build } from '../builder.ts';
import { ALICE, EMPTY, expectCode, expectOpens, filled, PAYLOAD } from '../fixtures.ts';
import { registryWith, SIGN1, TYPES } from '../fixtures.ts';

const WHOLE = { signChunks: undefined, verifyChunks: undefined, macChunks: undefined };
const THROWING = [
  () => {
    throw new TypeError('leaked secret');
  },
  () => Promise.reject('leaked secret'),
];
const NOT_TRUE = [false, 1, 'true', {}, [], Object(true), undefined, null, filled(1, 1)];

describe('a registry', () => {
  test('takes plugins and arrays of them, and keeps key types apart', () => {
    const keyType = { kind: 'keyType', id: -7 };
    const registry = createRegistry([direct], keyType);
    expect(registry.register([SIGN1.plugin], { ...direct, id: '-7' })).toBe(registry);
    expect([...registry.algorithms.keys()]).toEqual([-6, -7, '-7']);
    expect([...registry.keyTypes.values()]).toEqual([keyType]);
    expect(createRegistry().algorithms.size).toBe(0);
  });

  test('refuses a second plugin for one identifier, and keeps the first', async () => {
    const registry = createRegistry(direct);
    await expectCode(() => registry.register({ ...SIGN1.plugin, id: -6 }), 'ERR_PLUGIN_DUPLICATE');
    expect(registry.algorithms.get(-6)).toBe(direct);
  });

  test.each([undefined, -7, { id: 1 }, { kind: 'mac' }, { kind: 'mac', id: 1.5 }])(
    'refuses %p',
    (plugin) => expectCode(() => createRegistry(plugin), 'ERR_PLUGIN_INVALID'),
  );
});

describe.each(TYPES)('the plugin of a $type', ({ type, plugin, read, write, failure }) => {
  const using = (members) => ({ registry: registryWith({ ...plugin, ...WHOLE, ...members }) });
  const message = build(type);
  const [writer, readers] = {
    signature: ['sign', ['verify', 'verifyChunks']],
    mac: ['mac', ['verify', 'mac', 'macChunks']],
    encryption: ['encrypt', ['decrypt']],
  }[plugin.kind];

  test('needs no methods for chunks', async () => {
    await expectOpens(read(message, using({})));
    await expectOpens(read(await write(using({}))));
  });

  test.each(readers)('does not succeed by what %s returns in place of a verdict', async (name) => {
    const wrong = name.startsWith('verify') ? [] : [true, EMPTY, [...PAYLOAD]];
    for (const value of [...NOT_TRUE, ...wrong]) {
      await expectCode(read(message, using({ [name]: () => value })), failure);
      await expectCode(read(message, using({ [name]: async () => value })), failure);
    }
  });

  test.each(readers)('does not succeed where %s throws', async (name) => {
    const code = name === 'decrypt' ? failure : 'ERR_ALG_FAILED';
    for (const method of THROWING) {
      await expectCode(read(message, using({ [name]: method })), code, /^(?!.*leaked)/);
    }
    const own = new CoseError('ERR_UNSUPPORTED', 'not on this platform');
    const options = using({ [name]: () => Promise.reject(own) });
    expect(await expectCode(read(message, options), 'ERR_UNSUPPORTED')).toBe(own);
  });

  test('writes nothing where it throws or gives the wrong bytes', async () => {
    const short = writer === 'sign' ? EMPTY : PAYLOAD;
    for (const method of [...THROWING, () => short, () => undefined]) {
      await expectCode(write(using({ [writer]: method })), 'ERR_ALG_FAILED', /^(?!.*leaked)/);
    }
  });

  test.each([
    ['throws', THROWING[0], 'ERR_ALG_FAILED'],
    ['returns false', () => false, 'ERR_PLUGIN_INVALID'],
    ['is async', async () => {}, 'ERR_PLUGIN_INVALID'],
  ])('accepts no key where checkKey %s', async (_, checkKey, code) => {
    await expectCode(read(message, using({ checkKey })), code);
    await expectCode(write(using({ checkKey })), code);
  });
});

test('an algorithm that only verifies says so', () => {
  const registry = registryWith({ ...SIGN1.plugin, ...WHOLE, sign: undefined });
  return expectCode(SIGN1.write({ registry }, ALICE.public()), 'ERR_UNSUPPORTED');
});

test('an algorithm that signs only in chunks has its key checked too', async () => {
  const registry = registryWith({ ...SIGN1.plugin, sign: undefined });
  await expectOpens(SIGN1.read(await SIGN1.write({ registry })));
  await expectCode(SIGN1.write({ registry }, ALICE.private({ ops: [2] })), 'ERR_KEY_MISMATCH');
});
