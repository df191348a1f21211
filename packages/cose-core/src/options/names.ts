// The options of messages, with what jose, jsonwebtoken, fast-jwt and other COSE libraries call them.
import { lookalikeCheck, type OptionCheck, type OptionNames } from './lookalikes.ts';

const MESSAGE_OPTIONS: OptionNames = {
  registry: ['algorithms', 'keyManagementAlgorithms', 'contentEncryptionAlgorithms'],
  alg: ['algorithm'],
  externalAad: ['aad', 'additionalAuthenticatedData'],
  'externalAad or iv': ['nonce'],
  detached: [],
  detachedPayload: ['externalPayload'],
  requireDetached: [],
  protectedHeaders: ['protectedHeader'],
  unprotectedHeaders: ['unprotectedHeader'],
  understoodLabels: ['crit', 'allowedCritHeaders'],
  requireProtectedAlg: [],
  typ: ['checkTyp'],
  type: [],
  policy: [],
  target: [],
  iv: [],
  partialIv: [],
  baseIv: [],
  senderKey: [],
  senderKeys: [],
  kdfContext: ['apu', 'apv', 'partyU', 'partyV', 'publicOther', 'privateInfo'],
  // Of the limits, maxDepth and maxItems are options of the codec, and are honoured.
  maxDepth: [],
  maxItems: [],
  limits: [
    'maxMessageBytes',
    'maxLayers',
    'maxRecipientDepth',
    'maxCwtNesting',
    'maxOperations',
    'maxKeyTrials',
    'minRsaBits',
    'maxRsaBits',
  ],
};

/**
 * Makes the check that refuses members which would be ignored although they look like a check:
 * another library's name for an option, or ours in another letter case. It knows the options of
 * messages, and those of a format that are given here.
 *
 * @example
 * const checkNames = createOptionCheck({ now: ['currentDate'] });
 * checkNames({ currentDate: new Date() }); // throws: options.currentDate has no effect: use now
 */
export function createOptionCheck(own: OptionNames): OptionCheck {
  return lookalikeCheck(MESSAGE_OPTIONS, own);
}

/** The check of every function of the core that takes options. */
export const checkOptionNames: OptionCheck = /* @__PURE__ */ createOptionCheck({});
