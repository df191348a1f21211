import type { JsonWebKey } from 'node:crypto';

/** The algorithms that are measured. */
export type Algorithm = 'ES256' | 'Ed25519' | 'HMAC-256' | 'A128GCM';

/** What `node:crypto` is given for a message, once all CBOR work is done. */
export interface Parts {
  /** The Sig_structure, MAC_structure or Enc_structure. */
  readonly covered: Uint8Array;
  /** The signature or authentication tag. */
  readonly proof: Uint8Array;
  /** The ciphertext without its tag, and its IV; empty unless the message is encrypted. */
  readonly ciphertext: Uint8Array;
  readonly iv: Uint8Array;
}

/** One key in both of its forms, which are the same for a secret key. */
export interface Keys {
  readonly algorithm: Algorithm;
  readonly writingKey: JsonWebKey;
  readonly readingKey: JsonWebKey;
}

/** Reading or writing a Sign1, Mac0 or Encrypt0. */
export interface MessageJob extends Keys {
  readonly kind: 'read' | 'write';
  readonly payload: Uint8Array;
  readonly message: Uint8Array;
  readonly parts: Parts;
  /** The reader is given an array of this many keys instead of the one key. */
  readonly keyCount?: number;
}

/** Validating a token, which has the same claims in both formats. */
export interface TokenJob extends Keys {
  readonly kind: 'token';
  readonly cwt: Uint8Array;
  readonly jwt: string;
  readonly issuer: string;
  readonly audience: string;
}

/** Decoding the bytes, or encoding the value that they hold. */
export interface CborJob {
  readonly kind: 'decode' | 'encode';
  readonly bytes: Uint8Array;
}

/** Work as plain data, to be sent to a contestant's process. */
export type Job = MessageJob | TokenJob | CborJob;

/** A job made ready: keys are imported and options built. */
export interface Prepared {
  /** The call that is timed. A promise is awaited; a refusal throws. */
  readonly run: () => unknown;
  /** Does the same and gives what is checked: the payload, message, subject or value. */
  readonly output: () => Promise<unknown>;
}

/** What each module in `contestants/` exports as `prepare`. */
export type Prepare = (job: Job) => Prepared | Promise<Prepared>;

/** The identifier of every key that messages are made with. */
export const KID = 'key-main';

/** Pairs a timed call with the way to pick the checked output from its result. */
export function timed<T>(
  run: () => T,
  pick: (result: Awaited<T>) => unknown = (result) => result,
): Prepared {
  return { run, output: async () => pick(await run()) };
}

/** Refuses a job that a contestant has no way to do. */
export function unsupported(job: Job): never {
  throw new Error(`this contestant has no such "${job.kind}" job`);
}

/** The bytes of a JWK member. */
export const memberBytes = (member = ''): Buffer => Buffer.from(member, 'base64url');
