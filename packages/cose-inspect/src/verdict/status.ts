// Checking a token against the status lists that a reader has at hand.
import { CoseError, getHeader } from '@x/cose-core';
import { CLAIM_STATUS, HEADER_CWT_CLAIMS } from '@x/cose-core/iana';
import { isArray, isBytes, isMap, limitsOf } from '@x/cose-core/toolkit';
import { decodeUnverifiedCwt, type StatusCheck, type VerifiedCwt } from '@x/cwt';
import { createStatusChecker } from '@x/cwt-status';
import type { Findings } from './findings.ts';
import type { Keyring } from './keyring.ts';
import type { JudgeOptions } from './options.ts';

const STATUS_UNCHECKED =
  'the token has a status claim, and no status list was given: it may be revoked';

/** Two lists for one URI are refused, since the older one could hide a revocation. */
function listFor(uri: string, lists: readonly Uint8Array[], options: JudgeOptions): Uint8Array {
  const limits = limitsOf(options);
  const [list, second] = lists.filter(
    (each) => decodeUnverifiedCwt(each, { limits }).unverifiedClaims.sub === uri,
  );
  if (second) throw new Error('several of the given lists have this URI: give only the newest');
  if (!list) throw new Error('no given list has this URI as its sub');
  return list;
}

function requireLists(lists: unknown): void {
  if (isArray(lists) && lists.every(isBytes)) return;
  throw new CoseError('ERR_INVALID_ARGUMENT', 'statusLists must be an array of Uint8Array');
}

/** The check that the options ask for, if any. Unless they name other keys, a list is trusted as a token is. */
export function statusCheckOf(keyring: Keyring, options: JudgeOptions): StatusCheck | undefined {
  const { statusLists, statusKeys, maxListBytes, checkStatus, registry } = options;
  if (statusLists === undefined) return checkStatus;
  requireLists(statusLists);
  if (checkStatus !== undefined) {
    throw new CoseError('ERR_INVALID_ARGUMENT', 'give statusLists or checkStatus, not both');
  }
  const source = statusKeys ?? keyring.source;
  const algorithms = [...registry.algorithms.values()].filter(
    (each) => each.kind === 'signature' || each.kind === 'mac' || each.kind === 'hash',
  );
  return createStatusChecker({
    algorithms: [...algorithms, ...registry.keyTypes.values()],
    // As a function, so that keys which do not fit are a failure of the list, and not of the token.
    keys: typeof source === 'function' ? source : () => source,
    getList: (uri) => listFor(uri, statusLists, options),
    understoodLabels: options.understoodLabels ?? [],
    clockTolerance: options.clockTolerance ?? 0,
    allowTaggedDates: options.allowTaggedDates ?? false,
    requireProtectedAlg: options.requireProtectedAlg ?? false,
    // The reader has chosen these lists, so whom they are addressed to is of no account.
    anyAudience: true,
    limits: limitsOf(options),
    ...(maxListBytes !== undefined && { maxListBytes }),
  });
}

/** What there is to say about the status of a valid token. */
export function statusFindings({ claims, layers }: VerifiedCwt, wasChecked: boolean): Findings {
  if (wasChecked)
    return { summary: ['Checked the status: not revoked or suspended'], cautions: [] };
  const claimSets = [claims, ...layers.map((layer) => getHeader(layer, HEADER_CWT_CLAIMS))];
  const hasStatus = claimSets.some((set) => isMap(set) && set.has(CLAIM_STATUS));
  return { summary: [], cautions: hasStatus ? [STATUS_UNCHECKED] : [] };
}
