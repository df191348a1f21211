// The flags that several commands share. Nothing here may import the library: see run.ts.
import type { Option } from 'commander';
import {
  choice,
  flag,
  group,
  hex,
  layerPath,
  list,
  matching,
  numberOrText,
  oid,
  pairs,
  policy,
} from './flag-kinds.ts';
import { KEY_USAGES } from './flag-values.ts';

export { amount, choice, flag, group, hex, list, whole } from './flag-kinds.ts';

const FORMATS = ['binary', 'hex', 'base64url'];
const TYPES = ['sign1', 'sign', 'mac0', 'mac', 'encrypt0', 'encrypt'];

export const format = (help: string): Option => choice('--format <form>', help, FORMATS);
export const writtenFormat = (): Option => format('default: binary, or hex on a terminal');
export const readFormat = (): Option => format("the message's form; default: detected");
export const type = (help: string, words = TYPES): Option => choice('--type <type>', help, words);
export const readType = (): Option => type('the type of an untagged message; default: detected');
export const select = (): Option =>
  flag('--select <n>', 'the message to open in a document, as inspect numbers it', (text) =>
    Number(matching(/^[1-9]\d*$/, text, 'a whole number from 1')),
  );
export const alg = (help: string): Option => list('-a, --alg <name>', help);
export const kid = (): Option => flag('--kid <text>', "the key's identifier");
export const aad = (): Option =>
  flag('--aad <hex>', 'data that is authenticated but not sent', hex);
export const payload = (help: string): Option => flag('--payload <file>', help);
export const jsonIn = (): Option => flag('--json', 'the input is JSON: send it as CBOR');
export const jsonOut = (): Option => flag('--json', 'the payload is CBOR: print it as JSON');
export const now = (): Option => flag('--now <date>', 'the time to check at: ISO 8601 or seconds');
export const typ = (help: string): Option => flag('--typ <type>', help, numberOrText);
export const baseIv = (): Option => flag('--base-iv <hex>', "default: the key's Base IV", hex);
export const target = (): Option =>
  flag('--target <path>', 'a signer or recipient, such as 0 or 1.0; default: the body', layerPath);
export const rawKey = (): Option =>
  choice('--raw-key <form>', 'key files hold the bare bytes of a secret, in this form', FORMATS);
export const keys = (help: string): Option[] => [list('-k, --key <file>', help), rawKey()];
export const x5chain = (): Option => flag('--x5chain <file>', "certificates, the signer's first");
export const kdf = (): Option =>
  pairs('--kdf <field=hex>', 'KDF context that is not sent, such as party-u-identity=0a');

export const detached = (): Option => flag('--detached', 'leave the payload out of the message');
export const ciphertext = (): Option =>
  flag('--ciphertext <file>', 'detach the ciphertext, and write it here');
export const untagged = (): Option => flag('--untagged', "leave out the message's CBOR tag");

export const recipient = (): Option =>
  list('-r, --recipient <file>', "a recipient's public or shared key; repeatable");
export const recipientAlg = (): Option =>
  list('--recipient-alg <name>', 'how the key is conveyed: once for all, or once each');

/** The flags that say whom a message is for, and how its key reaches them. */
export const recipients = (): Option[] => [
  recipient(),
  recipientAlg(),
  list('--sender-key <file>', "the sender's private key, for static-static ECDH"),
  flag('--compress-points', 'send EC2 keys without their y coordinate'),
  kdf(),
];

export const contentType = (): Option =>
  flag('--content-type <type>', 'a media type or CoAP format number', numberOrText);

/** The flags that set any header. */
export const customHeaders = (): Option[] => [
  pairs('--header <label=json>', 'a protected header; repeatable'),
  pairs('--unprotected <label=json>', 'an unprotected header; repeatable'),
  list('--crit <label>', 'a protected header that readers must understand; repeatable'),
];

/** The flags that shape a new message's headers. */
export const headers = (): Option[] =>
  group(
    'Headers',
    kid(),
    contentType(),
    typ("the message's own type"),
    customHeaders(),
    untagged(),
  );

/** The flags that take keys from certificates. */
export const trust = (): Option[] => [
  list('--trust <file>', "trust anchors for the message's certificates; repeatable"),
  list('--cert <file>', 'further certificates, not trusted in themselves; repeatable'),
  flag('--leaf <file>', "the signer's certificate, then any issuers, if not in the headers"),
  choice('--key-usage <name>', "the signer's key usage; default: digitalSignature", KEY_USAGES),
  list('--purpose <oid>', "the signer's extended key usage; if repeated, any one", oid),
  list(
    '--understand-extension <oid>',
    'a critical extension that you check yourself; repeatable',
    oid,
  ),
  list('--crl <file>', 'CRLs that must clear each certificate below the anchor; repeatable'),
];

export const ccf = (): Option => flag('--ccf', 'accept receipts of CCF, as Azure issues them');

/** The flags that check the receipts in a statement. */
export const receipts = (): Option[] =>
  group(
    'Receipts',
    list('--log-key <file>', 'the key of a log whose receipt the message must carry; repeatable'),
    choice('--entry-form <form>', "the log's entry for a statement; default: emptied-sha256", [
      'statement',
      'statement-sha256',
      'emptied',
      'emptied-sha256',
    ]),
    ccf(),
  );

export const allowUnauthenticated = (): Option =>
  flag(
    '--allow-unauthenticated',
    'allow AES-CTR and AES-CBC, under which anyone can change the payload',
  );
export const allowRs1 = (): Option => flag('--allow-weak', 'accept RS1, which is RSA with SHA-1');
export const signaturePolicy = (): Option =>
  flag('--policy <rule>', 'of several signatures: any (default), all, or a count of keys', policy);
export const understand = (): Option =>
  list('--understand <label>', 'a critical header that you check yourself; repeatable');
export const senderKeys = (): Option =>
  list('--sender-key <file>', "a trusted sender's key, for static-static ECDH; repeatable");

/** The flags of every command that opens a message. */
export const checks = (): Option[] =>
  group(
    'Checks',
    alg('accept only this signature, MAC or content algorithm; repeatable'),
    aad(),
    typ('the value that the typ header must have'),
    understand(),
    flag('--require-protected-alg', 'refuse an unprotected alg header'),
    senderKeys(),
    kdf(),
  );

/** The flags of every command. */
export const general = (): Option[] =>
  group(
    'General',
    flag('-o, --out <file>', 'write here, not to standard output'),
    flag('--force', 'replace the file if it exists'),
    list('--plugin <module>', 'load the plugins that a module exports; repeatable'),
    pairs('--limit <name=n>', 'change a limit, such as maxDepth=128; repeatable'),
  );
