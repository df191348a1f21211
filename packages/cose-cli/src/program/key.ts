import type { Option } from 'commander';
import * as f from './flags.ts';
import type { GroupSpec } from './spec.ts';

const actions = () => import('../commands/key.ts');
const INPUT = 'a key, key set or certificate, in any form';

const keyIn = (): Option[] => f.keys('another way to name the input');

const keyOut = (): Option[] => [
  f.kid(),
  f.choice('--to <form>', 'default: jwk, or cose with --format', ['jwk', 'cose', 'pem', 'der']),
  f.flag('--json', 'the same as --to jwk').conflicts(['to', 'format']),
  f.format('how cose and der are written; default: binary, or hex on a terminal'),
];

/** `cose key …` */
export const KEY_COMMANDS: GroupSpec = {
  name: 'key',
  summary: 'Make and convert keys',
  commands: [
    {
      name: 'generate',
      summary: 'Make a private or shared key',
      options: () => [
        f.alg('the algorithm that it is for; default: ES256'),
        f.flag(
          '--crv <curve>',
          'such as P-384, X25519 or brainpoolP256r1, where the algorithm has several',
        ),
        f.flag('--bits <n>', 'the size of an RSA key', f.amount),
        f.allowUnauthenticated(),
        keyOut(),
      ],
      examples: [
        'cose key generate --alg Ed25519 --kid device-7 --out key.json',
        'cose key generate --alg A256GCM --to cose --out secret.cbor',
      ],
      load: async () => (await actions()).generate,
    },
    {
      name: 'public',
      summary: 'Write the public part of a key',
      input: INPUT,
      options: () => [keyIn(), keyOut()],
      examples: ['cose key public key.json --out public.json'],
      load: async () => (await actions()).publicPart,
    },
    {
      name: 'convert',
      summary: 'Write a key in another form. A private key stays private',
      input: INPUT,
      options: () => [keyIn(), f.alg('bind the key to this algorithm'), keyOut()],
      examples: ['cose key convert key.pem --to cose --out key.cbor'],
      load: async () => (await actions()).convert,
    },
    {
      name: 'thumbprint',
      summary: "Print a key's COSE Key Thumbprint (RFC 9679)",
      input: INPUT,
      options: () => [
        keyIn(),
        f.flag('--uri', 'print its URI').conflicts('format'),
        f.format('default: hex'),
      ],
      examples: ['cose key thumbprint public.json --uri'],
      load: async () => (await actions()).thumbprint,
    },
  ],
};
