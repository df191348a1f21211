// Which keys were read out of certificates. A key does not say so, and a verdict has to.
import { CoseError, type CoseKey, type Registry } from '@x/cose-core';
import { toHex } from '@x/cose-core/toolkit';
import { encodeKey, importKey } from '@x/cose-key';
import { describeCertificate } from '@x/cose-x509';
import { readCertificates } from './certificates.ts';

type Certificate = ReturnType<typeof describeCertificate>;

const CERTIFICATES = new WeakMap<CoseKey, Certificate>();

/** The certificate that `readKeys` took a key from, if it did. */
export function certificateOf(key: CoseKey): Certificate | undefined {
  return CERTIFICATES.get(key);
}

async function unlessRefused<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CoseError) return undefined;
    throw error;
  }
}

/** Notes the certificate of each key that has one in the input. Of several, it is the last to expire. */
export async function noteCertificates(
  keys: readonly CoseKey[],
  input: Uint8Array | string,
  registry: Registry,
): Promise<void> {
  const found = await unlessRefused(() => readCertificates(input).map(describeCertificate));
  if (!found) return;
  const byKey = new Map<string, Certificate>();
  for (const certificate of [...found].sort((a, b) => Number(a.notAfter) - Number(b.notAfter))) {
    const key = await unlessRefused(() => importKey(certificate.der, { registry }));
    if (key) byKey.set(toHex(encodeKey(key)), certificate);
  }
  for (const key of keys) {
    const certificate = key.type === 'public' && byKey.get(toHex(encodeKey(key)));
    if (certificate) CERTIFICATES.set(key, certificate);
  }
}
