import type { CoseKey } from '@x/cose-core';
import * as draft01 from '@x/cose-draft01';
import * as jsms from '@x/jsms';
import { isEncrypted, type Identity } from '../identify.ts';
import { UNAUTHENTICATED, type Findings } from './findings.ts';

/** The options of both older formats' readers. */
export interface HistoricOptions {
  readonly draft01: draft01.ReadOptions & Pick<draft01.VerifySignOptions, 'policy'>;
  readonly jsms: jsms.VerifyOptions;
}

function open(
  message: Uint8Array,
  keys: readonly CoseKey[],
  { format, type }: Identity,
  options: Partial<HistoricOptions>,
) {
  if (format === 'jsms') {
    if (type === 'sign') return jsms.verifySignedData(message, keys, options.jsms);
    return (type === 'mac' ? jsms.verifyAuthenticatedData : jsms.decryptEncryptedData)(
      message,
      keys,
      options.jsms,
    );
  }
  if (type === 'sign') return draft01.verifySign(message, keys, options.draft01);
  return (type === 'mac' ? draft01.verifyMac : draft01.decryptEncrypt)(
    message,
    keys,
    options.draft01,
  );
}

/** Verifies or decrypts a message of the 2015 draft or of JSMS. */
export async function openHistoric(
  ...[message, keys, identity, options]: Parameters<typeof open>
): Promise<Findings & { readonly payload: Uint8Array }> {
  const opened = await open(message, keys, identity, options);
  const verb = isEncrypted(identity.type) ? 'Decrypted' : 'Verified';
  const signatures = 'signatures' in opened ? opened.signatures : [];
  const cautions = [
    ...('senderAuthenticated' in opened && !opened.senderAuthenticated ? [UNAUTHENTICATED] : []),
    ...signatures.flatMap(({ verified }, at) =>
      verified ? [] : `signature ${at} is not verified`,
    ),
  ];
  return {
    payload: opened.payload,
    summary: [`${verb} ${identity.format}: ${opened.alg}`],
    cautions,
  };
}
