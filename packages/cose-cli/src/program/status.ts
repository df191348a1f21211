import { InvalidArgumentError } from 'commander';
import * as f from './flags.ts';
import type { GroupSpec } from './spec.ts';

const actions = () => import('../commands/status.ts');

/** The statuses that have a name, each at its number. */
export const STATUS_NAMES = ['valid', 'revoked', 'suspended'];

function status(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  if (STATUS_NAMES.includes(text)) return STATUS_NAMES.indexOf(text);
  throw new InvalidArgumentError(`Expected ${STATUS_NAMES.join(', ')} or a number.`);
}

const expiresIn = (help: string) => f.flag('--expires-in <duration>', help);
const ttl = () => f.flag('--ttl <duration>', 'how long a verifier may keep a copy');
const index = (help: string) => f.list('--index <n>', help, f.whole);

/** `cose status …` */
export const STATUS_COMMANDS: GroupSpec = {
  name: 'status',
  summary: 'Keep a signed list of revoked and suspended tokens',
  commands: [
    {
      name: 'create',
      summary: 'Make a signed list in which every token is valid',
      options: () => [
        f.keys('a private or shared key'),
        f.flag('--uri <uri>', 'where the list will be published').makeOptionMandatory(),
        f.flag('--size <n>', 'the number of tokens it has room for', f.whole).makeOptionMandatory(),
        f.flag('--bits <n>', 'bits for each: 1 (default), 2, 4 or 8; suspending needs 2', f.whole),
        expiresIn("the list's lifetime: seconds, or 90s, 15m, 2h, 7d").makeOptionMandatory(),
        ttl(),
        f.alg("default: the key's, else the usual one for it"),
        f.kid(),
        f.x5chain(),
        f.writtenFormat(),
      ],
      examples: [
        'cose status create --key key.json --uri https://as.example/1 --size 100000 --expires-in 7d --out list.cwt',
      ],
      load: async () => (await actions()).create,
    },
    {
      name: 'set',
      summary: 'Change statuses and sign the list again, in place unless --out is given',
      input: 'the list',
      options: () => [
        f.keys('the private or shared key that signed it'),
        index("a token's idx; repeatable"),
        f.flag('--status <status>', `${STATUS_NAMES.join(', ')} or a number`, status),
        expiresIn('default: the lifetime that it had. Without --index, only renew it'),
        ttl(),
        f.format('default: the form that it had'),
      ],
      examples: ['cose status set list.cwt --key key.json --index 7 --status revoked'],
      load: async () => (await actions()).set,
    },
    {
      name: 'get',
      summary: 'Verify a list, and print statuses',
      input: 'the list',
      options: () => [
        f.keys('a key, key set or certificate; repeatable'),
        index("a token's idx; repeatable, with a line for each").makeOptionMandatory(),
        f.flag('--uri <uri>', 'the URI that the list must have'),
        f.now(),
        f.readFormat(),
      ],
      examples: ['cose status get list.cwt --key public.json --index 7'],
      load: async () => (await actions()).get,
    },
  ],
};
