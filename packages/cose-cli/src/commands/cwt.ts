// cose cwt issue, cose cwt verify
import type { CoseKey } from '@x/cose-core';
import { formatJson, readClaims, readLabel } from '@x/cose-inspect';
import { createCwt, type CreateCwtOptions, type CwtKey } from '@x/cwt';
import { concerning } from '../explain.ts';
import { Failure } from '../failure.ts';
import { nameOfFile } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { named } from '../options/algorithms.ts';
import { addExpiry, claimCautions, secondsIn } from '../options/claims.ts';
import { loadDetached, loadOwnKeys, loadPayload } from '../options/files.ts';
import { ANY_COSE, prepareReading } from '../options/reading.ts';
import { writeMessage } from '../options/results.ts';
import { loadStatusOptions } from '../options/status.ts';
import {
  kindOfKey,
  payloadPath,
  planSharedKey,
  planSigning,
  recipientPaths,
  writeOptions,
} from '../options/writing.ts';
import { tell, type Action, type Session } from '../session.ts';
import { accept } from '../verdict.ts';

/** How a token is protected: as `--type` says, else `--alg`, else the key. */
function protectionOf(session: Session, key: CoseKey): 'signature' | 'mac' | 'encryption' {
  const { type, alg, recipient } = session.flags;
  if (type?.startsWith('sign')) return 'signature';
  if (type?.startsWith('mac')) return 'mac';
  if (type) return 'encryption';
  const kind =
    named(session, alg?.[0], 'signature', 'mac', 'encryption')?.kind ?? kindOfKey(session, key);
  if (kind === 'mac' || kind === 'encryption') return kind;
  // Whoever gives a private key beside recipients means to sign, not to be one more recipient.
  if (session.flags.key && key.type === 'private' && kind !== 'recipient') return 'signature';
  if (recipient || kind === 'recipient') return 'encryption';
  return key.type === 'secret' && !kind ? 'mac' : 'signature';
}

async function planToken(session: Session): Promise<[CwtKey, CreateCwtOptions]> {
  const { flags } = session;
  const keys = await loadOwnKeys(session, recipientPaths(session));
  const kind = protectionOf(session, keys[0]);
  const forRecipients = flags.recipient ?? flags.recipientAlg ?? flags.senderKey ?? flags.kdf;
  if (kind === 'signature' ? forRecipients : flags.x5chain) {
    throw new Failure(
      'a token is signed or is for recipients. For both, pipe it into "cose encrypt"',
    );
  }
  if (kind === 'signature') {
    const { key, signers, options } = await planSigning(session, keys);
    return [key ?? signers, { ...options, type: key ? 'sign1' : 'sign' }];
  }
  const plan = await planSharedKey(session, kind, keys);
  const type = kind === 'mac' ? 'mac' : 'encrypt';
  const options = { ...writeOptions(session), alg: plan.alg };
  return 'key' in plan
    ? [plan.key, { ...options, type: `${type}0` }]
    : [plan.recipients, { ...options, type }];
}

/** Makes a token from claims in JSON. */
export const issue: Action = async (session) => {
  const { flags } = session;
  const file = payloadPath(session);
  const [key, options] = await planToken(session);
  const input = await loadPayload(session, file);
  const claims = await concerning(nameOfFile(file), () => readClaims(input));
  if (flags.expiresIn !== undefined) addExpiry(claims, flags.expiresIn);
  const token = await createCwt(claims, key, { ...options, cwtTag: flags.cwtTag });
  const isEncrypted = options.type === 'encrypt0' || options.type === 'encrypt';
  for (const line of claimCautions(claims, isEncrypted)) {
    tell(session.io, `warning: ${line}`);
  }
  await writeMessage(session, token);
};

/** Validates a token, and prints its claims. */
export const verify: Action = async (session) => {
  const { flags, io } = session;
  const clockTolerance = secondsIn('--clock-tolerance', flags.clockTolerance ?? '0');
  const maxAge = flags.maxAge === undefined ? undefined : secondsIn('--max-age', flags.maxAge);
  const reading = await prepareReading(session, ...ANY_COSE);
  const { issuer, subject, audience, anyAudience } = flags;
  const { allowTaggedDates, allowUnauthenticated } = flags;
  const { claims, wasEncrypted } = await accept(session, reading, {
    expect: { kind: 'token' },
    issuer,
    subject,
    audience,
    anyAudience,
    clockTolerance,
    maxAge,
    allowTaggedDates,
    allowUnauthenticated,
    requiredClaims: flags.require?.map((name) => readLabel(name, 'claim')),
    detachedPayload: await loadDetached(session),
    ...(await loadStatusOptions(session)),
  });
  await writeOutput(io, flags, formatJson(claims), { secret: wasEncrypted });
};
