// From the page's inputs to what decides on trust: anchors, CRLs and a status list.
import { CoseError } from '@x/cose';
import * as inspection from '@x/cose-inspect';
import type { JudgeOptions } from '@x/cose-inspect';
import type { Form } from '../protocol.ts';
import { reasonOf } from './advice.ts';
import { read } from './options.ts';

const KEY_USAGES = ['nonRepudiation', 'keyEncipherment', 'keyAgreement'] as const;

/** The options on trust that the page gives, and why any anchors were left out. */
export async function readTrust(
  form: Form,
): Promise<{ options: Partial<JudgeOptions>; skipped: readonly string[] }> {
  const { anchors, skipped = [] } =
    (await read(form, 'trustAnchors', inspection.readTrustAnchors)) ?? {};
  const crls = await read(form, 'crls', (input) => {
    if (anchors) return inspection.readCrls(input, anchors);
    throw new CoseError('ERR_INVALID_ARGUMENT', 'they are checked under trust anchors: add those');
  });
  return {
    options: {
      trustAnchors: anchors,
      crls,
      leafCertificate: await read(form, 'leafCertificate', inspection.readCertificates),
      keyUsage: KEY_USAGES.find((usage) => usage === form.keyUsage),
      statusLists: await read(form, 'statusLists', (input) => [inspection.readMessageBytes(input)]),
    },
    skipped: skipped.map(({ error }) => `A trust anchor was left out. ${reasonOf(error)}`),
  };
}
