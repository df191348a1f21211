// Each check throws where it fails, so that it runs under jest and under no test runner at all.
import * as cose from '@x/cose';
import { toBase64Url } from '../vectors/bytes.ts';
import { keyOf, type Frozen } from '../vectors/frozen.ts';
import { KEY_FORMS } from '../vectors/key-forms.ts';
import { forgeriesOf, open, required, type Sample } from '../vectors/sample.ts';

export function assertSame(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`${what} is ${String(actual)}, not ${String(expected)}`);
}

export async function checkOpens(sample: Sample, registry: cose.Registry): Promise<void> {
  const payload = await open(sample, registry);
  if (sample.payload) assertSame('the payload', toBase64Url(payload), toBase64Url(sample.payload));
}

/** A sample opens, and no longer does with one bit changed. */
export async function checkSample(sample: Sample, registry: cose.Registry): Promise<void> {
  await checkOpens(sample, registry);
  const { forgeries, code } = forgeriesOf(sample);
  for (const forgery of forgeries) {
    const outcome = await open(forgery, registry).then(
      () => 'valid',
      (error: unknown) => (error instanceof cose.CoseError ? error.code : error),
    );
    assertSame('a changed message', outcome, code);
  }
}

/** A frozen export still reads as its key, and the key is still written so. */
export async function checkExport(frozen: Frozen, name: string): Promise<void> {
  const [keyName = '', formName = ''] = name.split(' as ');
  const form = required(KEY_FORMS[formName], `the form ${formName}`);
  const text = required(frozen.exports[name], name);
  const key = keyOf(frozen, keyName);
  assertSame('the export', await form.write(key, form), text);
  if (!form.read) return;
  const read = await form.read(text);
  if (key.type !== 'secret') {
    const [actual, wanted] = [read, key].map((each) => toBase64Url(cose.encodeKey(each)));
    assertSame('the public part', actual, wanted);
  }
  const expected = toBase64Url(cose.encodeKey(key, form));
  assertSame('the key', toBase64Url(cose.encodeKey(read, { includePrivate: true })), expected);
}

/** A key that this runtime makes signs a message that its public half verifies. */
export async function checkNewSigningKey(
  algorithm: cose.SignatureAlgorithm,
  registry: cose.Registry,
): Promise<void> {
  const key = await cose.generateKey(algorithm);
  const payload = Uint8Array.of(1, 2, 3);
  const message = await cose.createSign1(payload, key, { registry });
  const keys = [cose.toPublicKey(key)];
  await checkSample({ name: algorithm.name, format: 'cose', message, keys, payload }, registry);
}
