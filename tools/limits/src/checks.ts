import { cborLimits } from './cbor-limits.ts';
import type { Check } from './check.ts';
import { crlLimits } from './crl-limits.ts';
import { documentLimits } from './document-limits.ts';
import { memoryChecks } from './memory.ts';
import { messageLimits } from './message-limits.ts';
import { predecessorLimits } from './predecessor-limits.ts';
import { receiptLimits } from './receipt-limits.ts';
import { remoteLimits } from './remote-limits.ts';
import { scalingChecks } from './scaling.ts';
import { statusLimits } from './status-limits.ts';

/** Every check. A child process finds its own by position. */
export const CHECKS: readonly Check[] = [
  ...memoryChecks,
  ...cborLimits,
  ...messageLimits,
  ...crlLimits,
  ...documentLimits,
  ...predecessorLimits,
  ...receiptLimits,
  ...remoteLimits,
  ...statusLimits,
  ...scalingChecks,
];
