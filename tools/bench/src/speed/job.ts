import type { JsonWebKey } from 'node:crypto';

/** The algorithms that are measured. */
export type Algorithm = 'ES256' | 'ES384' | 'Ed25519' | 'PS256' | 'RS256' | 'HMAC-256' | 'A128GCM';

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
  /** The same payload under the same key, where that signs or MACs. */
  readonly jws?: string;
  /** The reader is given an array of this many keys instead of the one key. */
  readonly keyCount?: number;
}

/** Validating a token, which has the same claims in both formats; or serving those who bear one. */
export interface TokenJob extends Keys {
  readonly kind: 'token' | 'serve';
  /** Whether ours is `verifyCwt`, or else `createCwtVerifier`. */
  readonly general?: boolean;
  readonly cwt: Uint8Array;
  readonly jwt: string;
  readonly issuer: string;
  readonly audience: string;
}

/** Verifying a bare signature with a key that has to be read first. */
export interface NewKeyJob extends Keys, Pick<Parts, 'covered' | 'proof'> {
  readonly kind: 'newKey';
  readonly coseKey: Uint8Array;
}

/** A Sign1 with a certificate, whole and in its parts. */
export interface SignedByLeaf extends Pick<Parts, 'covered' | 'proof'> {
  readonly message: Uint8Array;
  readonly certificate: Uint8Array;
}

/** Verifying messages, each in its turn, by their certificates. */
export interface ChainJob {
  readonly kind: 'chain';
  readonly root: Uint8Array;
  readonly payload: Uint8Array;
  readonly signed: readonly SignedByLeaf[];
}

/** Encrypting to a public key. The private one serves to check the result. */
export interface SealJob {
  readonly kind: 'seal';
  readonly payload: Uint8Array;
  readonly publicKey: JsonWebKey;
  readonly privateKey: JsonWebKey;
}

/** Decoding the bytes, or encoding the value that they hold. */
export interface CborJob {
  readonly kind: 'decode' | 'encode';
  readonly bytes: Uint8Array;
}

/** Work as plain data, to be sent to a contestant's process. */
export type Job = MessageJob | TokenJob | NewKeyJob | ChainJob | SealJob | CborJob;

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

/** A call that works on the next item each time, and starts again after the last. */
export function inTurns<Item, T>(items: readonly Item[], work: (item: Item) => T): () => T {
  let calls = 0;
  return () => {
    const item = items[calls++ % items.length];
    if (item === undefined) throw new Error('the job has no items');
    return work(item);
  };
}

/** Refuses a job that a contestant has no way to do. */
export function unsupported(job: Job): never {
  throw new Error(`this contestant has no such "${job.kind}" job`);
}

/** The bytes of a JWK member. */
export const memberBytes = (member = ''): Buffer => Buffer.from(member, 'base64url');
