import { ALG_DIRECT } from '../iana/algorithms.ts';
import { KTY_SYMMETRIC } from '../iana/keys.ts';
import type { DirectAlgorithm } from '../plugins/recipient-types.ts';

/** The recipient's shared key is the content key (RFC 9053 section 6.1.1). */
export const direct: DirectAlgorithm = {
  kind: 'recipient',
  method: 'direct',
  id: ALG_DIRECT,
  name: 'direct',
  keys: [{ kty: KTY_SYMMETRIC }],
  authenticatesSender: true,
};
