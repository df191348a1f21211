// The appendix examples, whose files each keep the form that suits their document.
import * as cose from '@x/cose';
import { fromBase64Url, fromHex, utf8 } from './bytes.ts';
import { fileOf, required, type Sample, type VectorFiles } from './sample.ts';

const registry = cose.createFullRegistry();
const keyOf = (hex: string) => cose.decodeKey(fromHex(hex), { registry });
const THE_CONTENT = utf8('This is the content.');

type Reviver = (name: string, value: { hex?: string; key?: string; seconds?: number }) => unknown;
type Parser<File> = (text: string, reviver?: Reviver) => File;

const revive: Reviver = (_, value) => {
  if (value.hex !== undefined) return fromHex(value.hex);
  if (value.key !== undefined) return keyOf(value.key);
  return value.seconds === undefined ? value : new Date(value.seconds * 1000);
};

interface CoseVector extends Pick<Sample, 'name' | 'options'> {
  message: string;
  keys: string[][];
  payload: string;
  claims?: object;
  countersignatureKey?: string;
}

function coseExamples(text: string): Sample[] {
  const parse: Parser<{ vectors: CoseVector[] }> = JSON.parse;
  return parse(text, revive).vectors.flatMap(({ name, options, ...vector }) => {
    const common = { name, options, message: fromHex(vector.message) };
    const samples = vector.keys.map((keys, index): Sample => ({
      ...common,
      name: vector.keys.length > 1 ? `${name} key ${index + 1}` : name,
      format: vector.claims ? 'cwt' : 'cose',
      keys: keys.map(keyOf),
      payload: fromHex(vector.payload),
    }));
    if (!vector.countersignatureKey) return samples;
    return samples.concat({
      ...common,
      name: `${name} countersignature`,
      format: 'countersigned',
      keys: [keyOf(vector.countersignatureKey)],
      payload: undefined,
    });
  });
}

function hssLmsExamples(text: string): Sample[] {
  const parse: Parser<Record<'publicKey' | 'sign' | 'sign1', string>> = JSON.parse;
  const file = parse(text);
  // {1: 5, -1: h'…'}, around a public key of 60 bytes.
  const keys = [keyOf(`a2010520583c${file.publicKey}`)];
  return (['sign', 'sign1'] as const).map((name) => {
    return { name, format: 'cose', message: fromHex(file[name]), keys, payload: THE_CONTENT };
  });
}

function mlDsaExamples(text: string): Sample[] {
  const parse: Parser<{ examples: Record<'name' | 'key' | 'sign1', string>[] }> = JSON.parse;
  return parse(text).examples.map(({ name, key, sign1 }) => ({
    name,
    format: 'cose',
    message: fromHex(sign1),
    keys: [cose.toPublicKey(keyOf(key))],
    payload: utf8('hello post quantum signatures'),
  }));
}

function draft01Examples(text: string): Sample[] {
  const parse: Parser<{
    keys: Record<string, cose.Jwk>;
    examples: { name: string; hex: string; opensWith: string[] }[];
  }> = JSON.parse;
  const { keys, examples } = parse(text);
  return examples.flatMap(({ name, hex, opensWith }) =>
    opensWith.map((key) => ({
      name: `${name} ${key}`,
      format: 'draft01',
      message: fromHex(hex),
      keys: [cose.keyFromJwk(required(keys[key], key))],
      payload: THE_CONTENT,
    })),
  );
}

function jsmsExamples(text: string): Sample[] {
  const parse: Parser<{
    content: string;
    keys: { rsa: cose.Jwk; symmetric: { k: string }; symmetricKeyTag: string };
    examples: { name: string; key: string; message: object | string }[];
  }> = JSON.parse;
  const { content, keys, examples } = parse(text);
  const kid = fromBase64Url(keys.symmetricKeyTag);
  const secret = cose.keyFromSecret(fromBase64Url(keys.symmetric.k), { kid });
  const payload = utf8(content);
  return examples.map(({ name, key, message }) => ({
    name,
    format: 'jsms',
    message: utf8(typeof message === 'string' ? message : JSON.stringify(message)),
    keys: [key === 'rsa' ? cose.keyFromJwk(keys.rsa) : secret],
    options: { allowWeak: true, detachedPayload: name.includes('detached') ? payload : undefined },
    payload,
  }));
}

const READERS = {
  rfc9052: coseExamples,
  rfc8392: coseExamples,
  rfc9338: coseExamples,
  rfc8778: hssLmsExamples,
  rfc9964: mlDsaExamples,
  draft01: draft01Examples,
  jsms: jsmsExamples,
};

/** Every example message that the library opens. */
export function specificationSamples(files: VectorFiles): Sample[] {
  return Object.entries(READERS).flatMap(([file, read]) =>
    read(fileOf(files, file)).map((sample) => ({ ...sample, name: `${file} ${sample.name}` })),
  );
}
