import type { Option } from 'commander';
import * as f from './flags.ts';
import type { CommandSpec, GroupSpec } from './spec.ts';

type Name = 'sign' | 'mac' | 'encrypt' | 'verify' | 'decrypt';
type Options = CommandSpec['options'];

/** What the commands of one older format differ in. */
interface Format {
  readonly name: string;
  readonly summary: string;
  readonly load: () => Promise<Record<Name, Awaited<ReturnType<CommandSpec['load']>>>>;
  readonly options: Readonly<Record<Name | 'all' | 'writing', Options>>;
}

function commandsOf({ name: format, summary, load, options }: Format): GroupSpec {
  const command = (name: Name, does: string, example: string, own: Options): CommandSpec => ({
    name,
    summary: does,
    input: example.startsWith('message') ? 'the message' : 'the payload',
    options: () => [
      f.keys('a key or key set; repeatable'),
      ...own(),
      ...options[name](),
      ...options.all(),
    ],
    examples: [`cose ${format} ${name} ${example}`],
    load: async () => (await load())[name],
  });
  const writing =
    (...own: readonly (() => Option)[]): Options =>
    () => [
      f.payload('another way to name the input'),
      f.jsonIn(),
      f.kid(),
      ...own.map((make) => make()),
      ...options.writing(),
    ];
  const reading = () => [
    f.payload('a detached payload or ciphertext'),
    f.jsonOut(),
    f.readFormat(),
  ];
  return {
    name: format,
    summary,
    commands: [
      command('sign', 'Sign', 'note.txt --key key.json --out message', writing(f.detached)),
      command(
        'mac',
        'Authenticate',
        'note.txt --key secret.json --out message',
        writing(f.detached, f.recipient),
      ),
      command(
        'encrypt',
        'Encrypt',
        'note.txt --recipient public.json --out message',
        writing(f.ciphertext, f.recipient),
      ),
      command(
        'verify',
        'Verify a signed or MACed message, and write its payload',
        'message --key public.json',
        () => [...reading(), f.signaturePolicy()],
      ),
      command(
        'decrypt',
        'Decrypt a message, and write its payload',
        'message --key key.json',
        reading,
      ),
    ],
  };
}

const draftChecks: Options = () => [f.aad(), f.understand()];
const draftRecipients: Options = () => [f.aad(), f.recipientAlg()];

/** `cose draft01 …` */
export const DRAFT01_COMMANDS = commandsOf({
  name: 'draft01',
  summary: 'The historic COSE draft of 2015',
  load: () => import('../commands/draft01.ts'),
  options: {
    all: () => [f.flag('--draft-keys', "key files are in the draft's own CBOR form")],
    writing: () => [f.alg("by the draft's name"), f.contentType(), f.untagged(), f.writtenFormat()],
    sign: () => [],
    mac: draftRecipients,
    encrypt: draftRecipients,
    verify: draftChecks,
    decrypt: draftChecks,
  },
});

/** `cose jsms …` */
export const JSMS_COMMANDS = commandsOf({
  name: 'jsms',
  summary: 'The historic JSON message format that preceded JOSE',
  load: () => import('../commands/jsms.ts'),
  options: {
    all: () => [f.flag('--allow-weak', 'permit SHA-1, DSA and RSA below 2,048 bits')],
    writing: () => [
      f.flag('--compact', 'use the short member names'),
      f.format('default: binary, which is the JSON itself'),
    ],
    sign: () => [f.alg('the digest: sha1, sha256, sha384 or sha512'), f.x5chain()],
    mac: () => [f.alg('hs1, hs256, hs384 or hs512')],
    encrypt: () => [f.alg('aes128-gcm or aes128-ccm')],
    verify: () => [f.trust(), f.now()],
    decrypt: () => [],
  },
});
