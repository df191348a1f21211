import { createMac, createRegistry, verifyMac } from '@x/cose-core';
import type { CoseKey, KdfContext, ReadOptions, RecipientAlgorithm } from '@x/cose-core';
import { HEADER_ALG, HEADER_CONTENT_TYPE } from '@x/cose-core/iana';
import { encodeCbor, equalBytes, isBytes } from '@x/cose-core/toolkit';
import { demand, demandRefusal, once, type Checks } from '../expectations.ts';
import { counterpart, type Keys } from '../keys.ts';
import { AUTHENTICATOR, CONTENT, PROTECTED, RECIPIENTS } from '../layers.ts';
import { bytesAt, decodeLayer, toLayer, withHeader, type Layer } from '../layers.ts';
import { contains, damages, sample } from '../samples.ts';
import { keyRevealingMac } from '../stand-ins.ts';
import { demandInputsKept, watch, type Call } from '../watching.ts';

const REFUSAL = 'ERR_MAC_INVALID';
const CONTENT_ALG = 'stand-in content';
const OTHER_CONTENT_ALG = 'other stand-in content';
const SHORT_KEY = 16;
const LONG_KEY = 32;

/** What a check changes on the reader's side. */
interface Reader extends Pick<ReadOptions, 'kdfContext' | 'senderKeys'> {
  readonly key?: CoseKey;
  readonly using?: RecipientAlgorithm;
}

function contextOf(field: Uint8Array): KdfContext {
  const party = { identity: field };
  return { partyU: party, partyV: party, publicOther: field, privateInfo: field };
}

function recipientOf(message: Layer): Layer {
  return toLayer(toLayer(message[RECIPIENTS])[0]);
}

function contentKeyOf(message: Layer): Uint8Array {
  return bytesAt(message, AUTHENTICATOR);
}

/** Writes and reads COSE_Mac messages. The second key is the static sender's, if there is one. */
function correspondence(plugin: RecipientAlgorithm, keys: Keys) {
  const kdfContext = contextOf(sample(5));
  const registryOf = (using: RecipientAlgorithm, keyLength: number) =>
    createRegistry(
      using,
      [CONTENT_ALG, OTHER_CONTENT_ALG].map((id) => keyRevealingMac(id, keyLength)),
    );

  async function read(message: Layer, { key, using = plugin, ...options }: Reader = {}) {
    const [own, sender] = await keys();
    await verifyMac(encodeCbor(message), key ?? own, {
      registry: registryOf(using, contentKeyOf(message).length),
      kdfContext,
      senderKeys: counterpart(sender),
      ...options,
    });
  }

  async function roundTrip(keyLength = LONG_KEY, using = plugin): Promise<Layer> {
    const [key, sender] = await keys();
    const senderKey = plugin.chooseSenderKeys && sender;
    const registry = registryOf(using, (plugin.method === 'direct' && key.length) || keyLength);
    const recipients = [{ key: counterpart(key), alg: plugin.id, senderKey }];
    const options = { registry, alg: CONTENT_ALG, kdfContext, tagged: false };
    const message = decodeLayer(await createMac(sample(0), recipients, options));
    await read(message, { using });
    return message;
  }

  const refuses = (what: string, message: Layer, reader?: Reader): Promise<void> =>
    demandRefusal(what, () => read(message, reader), REFUSAL);
  return { plugin, keys, kdfContext, read, roundTrip, refuses, written: once(roundTrip) };
}

type Correspondence = ReturnType<typeof correspondence>;

function wrappingChecks({ plugin, written, refuses }: Correspondence): Checks {
  return {
    async 'refuses a changed wrapped key'() {
      const message = await written();
      const recipient = recipientOf(message);
      for (const [how, wrapped] of damages(bytesAt(recipient, CONTENT))) {
        // The core refuses an empty one itself.
        if (wrapped.length === 0) continue;
        const calls: Call[] = [];
        const changed = message.with(RECIPIENTS, [recipient.with(CONTENT, wrapped)]);
        await refuses(`a wrapped key with ${how}`, changed, { using: watch(plugin, calls) });
        // RFC 9052 section 8.5.2: key wrap is authenticated. Key transport may give a random key.
        if (plugin.method === 'keyTransport') continue;
        const results = await Promise.allSettled(
          calls.map(({ result }) => Promise.resolve(result)),
        );
        const opened = results.some((each) => each.status === 'fulfilled' && isBytes(each.value));
        demand(!opened, `unwrap gave a key for a wrapped key with ${how}`);
      }
    },
  };
}

function kdfChecks({ kdfContext, written, refuses }: Correspondence): Checks {
  return {
    async 'binds the key to the KDF context'() {
      const message = await written();
      for (const [name, value] of Object.entries<unknown>({ ...contextOf(sample(6)) })) {
        await refuses(`another ${name}`, message, { kdfContext: { ...kdfContext, [name]: value } });
      }
      const recipient = withHeader(recipientOf(message), PROTECTED, HEADER_CONTENT_TYPE, 0);
      await refuses('a new protected header', message.with(RECIPIENTS, [recipient]));
    },
  };
}

function derivingChecks({ roundTrip, written, refuses }: Correspondence): Checks {
  return {
    async 'binds the key to the content algorithm'() {
      const message = withHeader(await written(), PROTECTED, HEADER_ALG, OTHER_CONTENT_ALG);
      await refuses('another content algorithm', message);
    },
    async 'derives a fresh key for each message'() {
      const same = equalBytes(contentKeyOf(await written()), contentKeyOf(await roundTrip()));
      demand(!same, 'two messages got one key: see ensureFreshKey in the toolkit');
    },
  };
}

function senderChecks({ keys, read, written }: Correspondence): Checks {
  return {
    async 'refuses the wrong sender'() {
      const [message, [stranger]] = [await written(), await keys()];
      const attempt = () => read(message, { senderKeys: counterpart(stranger) });
      await demandRefusal('an untrusted sender', attempt, 'ERR_SENDER_KEY_UNTRUSTED', REFUSAL);
    },
  };
}

const CHECKS_BY_METHOD = {
  direct: [],
  directKdf: [kdfChecks, derivingChecks],
  directKeyAgreement: [kdfChecks, derivingChecks],
  keyWrap: [wrappingChecks],
  keyTransport: [wrappingChecks],
  keyAgreementWithKeyWrap: [wrappingChecks, kdfChecks],
} as const;

export function recipientChecks(plugin: RecipientAlgorithm, keys: Keys): Checks {
  const link = correspondence(plugin, keys);
  const { roundTrip, written, refuses } = link;
  const further = [
    ...CHECKS_BY_METHOD[plugin.method],
    ...(plugin.chooseSenderKeys ? [senderChecks] : []),
  ];
  return {
    async 'reads the message that it wrote'() {
      await written();
      await roundTrip(SHORT_KEY);
    },
    async 'refuses the wrong key'() {
      await refuses('the wrong key', await written(), { key: (await keys())[1] });
    },
    async 'hides the content key'() {
      const message = await written();
      const shown = contains(encodeCbor(recipientOf(message)), contentKeyOf(message));
      demand(!shown, 'the recipient holds the content key in the clear');
    },
    'leaves its inputs unchanged': () =>
      demandInputsKept(plugin, (watched) => roundTrip(LONG_KEY, watched)),
    ...Object.fromEntries(further.flatMap((checksOf) => Object.entries(checksOf(link)))),
  };
}
