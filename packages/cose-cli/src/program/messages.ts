import type { Option } from 'commander';
import * as f from './flags.ts';
import type { CommandSpec } from './spec.ts';

const reading = () => import('../commands/open.ts');
const writing = () => import('../commands/write.ts');

const payloadIn = (): Option[] => [
  f.payload('another way to name the input'),
  f.jsonIn(),
  f.aad(),
  f.writtenFormat(),
];

const payloadOut = (detached: string): Option[] => [
  f.payload(detached),
  f.jsonOut(),
  f.select(),
  f.readFormat(),
  f.readType(),
];

/** The commands on COSE messages. */
export const MESSAGE_COMMANDS: readonly CommandSpec[] = [
  {
    name: 'inspect',
    summary: 'Show a message, or any CBOR with the messages in it. Verifies nothing',
    input: "the message or document, as binary, hex, base64 or a QR code's text",
    options: () => [
      f.flag('--json', 'print the description as JSON, with byte ranges'),
      f.flag('--full', 'do not shorten long values'),
      f.now(),
      f.readFormat(),
      f.readType(),
    ],
    examples: ['cose inspect token.cwt', 'echo d28443a10126a0f640 | cose inspect'],
    load: async () => (await import('../commands/inspect.ts')).inspect,
  },
  {
    name: 'sign',
    summary: 'Sign: COSE_Sign1 with one key, COSE_Sign with several',
    input: 'the payload',
    options: () => [
      f.keys('a private key or key set; repeatable'),
      f.alg("once for all keys, or once each; default: the key's, else the usual one for it"),
      f.type('sign makes a COSE_Sign even with one key', ['sign1', 'sign']),
      payloadIn(),
      f.detached(),
      f.x5chain(),
      f
        .flag('--add-signer', 'the input is a COSE_Sign: add a signature to it')
        .conflicts(['json', 'detached', 'untagged', 'hashEnvelope', 'contentType', 'typ', 'type']),
      f.headers(),
      f.group(
        'Large files',
        f.flag('--hash-envelope', 'sign the hash of the input, read as a stream').conflicts('json'),
        f.flag('--hash <name>', 'default: SHA-256').implies({ hashEnvelope: true }),
        f.flag('--location <uri>', 'where the content is found').implies({ hashEnvelope: true }),
      ),
    ],
    examples: [
      'cose sign report.pdf --key key.json --out report.cose',
      'cose sign disk.img --hash-envelope --key key.pem --x5chain chain.pem --out disk.cose',
    ],
    load: async () => (await import('../commands/sign.ts')).sign,
  },
  {
    name: 'mac',
    summary: 'Authenticate: COSE_Mac0 with one key, COSE_Mac with recipients',
    input: 'the payload',
    options: () => [
      f.keys('a shared key; several are recipients'),
      f.alg("default: the key's, else HMAC 256/256"),
      f.type('mac makes a COSE_Mac even with one key', ['mac0', 'mac']),
      payloadIn(),
      f.detached(),
      f.group('Recipients', f.recipients()),
      f.headers(),
    ],
    examples: ['cose mac reading.bin --key secret.json --out reading.cose'],
    load: async () => (await writing()).mac,
  },
  {
    name: 'encrypt',
    summary: 'Encrypt: COSE_Encrypt0 with one key, COSE_Encrypt with recipients',
    input: 'the payload',
    options: () => [
      f.keys('a shared key; several are recipients'),
      f.alg("default: the key's, else AES-GCM"),
      f.type('encrypt makes a COSE_Encrypt even with one key', ['encrypt0', 'encrypt']),
      payloadIn(),
      f.ciphertext(),
      f.allowUnauthenticated(),
      f.group('Recipients', f.recipients()),
      f.headers(),
      f.group(
        'Nonce (default: random; never use one twice under a key)',
        f.flag('--iv <hex>', 'the whole nonce', f.hex),
        f.flag('--partial-iv <hex>', 'sent in its place, and combined with the base IV', f.hex),
        f.baseIv(),
      ),
    ],
    examples: ['cose encrypt plan.txt --recipient alice.pem --recipient bob.pem --out plan.cose'],
    load: async () => (await writing()).encrypt,
  },
  {
    name: 'verify',
    summary: 'Verify a signed or MACed message, and write its payload',
    input: 'the message, as binary, hex or base64',
    options: () => [
      f.keys('a key, key set or certificate; repeatable'),
      payloadOut('a detached payload, or the content of a hash envelope'),
      f.group('Certificates', f.trust(), f.now()),
      f.checks(),
      f.group('Checks', f.signaturePolicy(), f.allowRs1()),
      f.receipts(),
      f.group(
        'Countersignatures',
        f
          .flag('--countersignatures', 'verify those, not the message; writes no payload')
          .conflicts(['json', 'out']),
        f.target().implies({ countersignatures: true }).conflicts(['json', 'out']),
      ),
    ],
    examples: [
      'cose verify report.cose --key public.json --out report.pdf',
      'cose verify disk.cose --payload disk.img --trust root.pem',
    ],
    load: async () => (await reading()).verify,
  },
  {
    name: 'decrypt',
    summary: 'Decrypt a message, and write its payload',
    input: 'the message, as binary, hex or base64',
    options: () => [
      f.keys('a shared or private key, or a key set; repeatable'),
      payloadOut('a detached ciphertext'),
      f.baseIv(),
      f.checks(),
      f.group('Checks', f.allowUnauthenticated()),
    ],
    examples: ['cose decrypt plan.cose --key alice-private.pem --out plan.txt'],
    load: async () => (await reading()).decrypt,
  },
  {
    name: 'countersign',
    summary: 'Add a countersignature to a message of any type',
    input: 'the message, as binary, hex or base64',
    options: () => [
      f.keys('a private key'),
      f.alg("default: the key's, else the usual one for it"),
      f.target(),
      f.flag('--abbreviated', 'write the signature alone, with no headers'),
      f.payload('a detached payload or ciphertext'),
      f.aad(),
      f.readType(),
      f.writtenFormat(),
      f.group('Headers of the countersignature', f.kid(), f.x5chain(), f.customHeaders()),
    ],
    examples: ['cose countersign report.cose --key notary.json --out notarised.cose'],
    load: async () => (await import('../commands/countersign.ts')).countersign,
  },
];
