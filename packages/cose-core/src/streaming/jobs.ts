// One signature or tag over a streamed payload: in steps if its plugin can, and else from memory.
import { equalBytes, isBytes } from '../bytes.ts';
import { computeTag, verifyTag } from '../content/tag.ts';
import { CoseError } from '../errors.ts';
import type { CoseKey } from '../keys/cose-key.ts';
import { encodeStructure, structureOver } from '../layers/structure.ts';
import type { Authenticated, StreamedCalls } from '../layers/structure.ts';
import { andThen, isPending } from '../plugins/awaitable.ts';
import type { Awaitable, Incremental, MacAlgorithm, SignatureAlgorithm } from '../plugins/types.ts';
import { callSign, callVerify } from '../signatures/methods.ts';
import type { Pass } from './pass.ts';

/** Gives a result, once the pass has run. */
export type Job<Result> = () => Awaitable<Result>;

/** A structure that a plugin cannot be given as bytes, since its payload is yet to come. */
export function streamedStructure(streamed: StreamedCalls): Authenticated {
  const unavailable = (): never => {
    throw new CoseError('ERR_UNSUPPORTED', 'a streamed payload is not in memory');
  };
  return { whole: unavailable, chunks: unavailable, streamed };
}

/** Starts the jobs on one Sig_structure or MAC_structure. */
export class Jobs {
  /** All that comes before the payload. */
  readonly prefix: Uint8Array;
  readonly #pass: Pass;
  readonly #over: (payload: Uint8Array) => Authenticated;

  constructor(pass: Pass, context: string, fields: readonly Uint8Array[]) {
    this.prefix = encodeStructure(context, fields, pass.length);
    this.#pass = pass;
    this.#over = (payload) => structureOver(context, fields, payload);
  }

  /** The structure in memory, for `name`, which cannot stream. */
  held(name: string): Job<Authenticated> {
    const payload = this.#pass.hold(name);
    return () => this.#over(payload);
  }

  sign(algorithm: SignatureAlgorithm, key: CoseKey): Job<Uint8Array> {
    const whole = (data: Authenticated) => callSign(algorithm, key, data);
    return this.#job(algorithm.name, algorithm.startSign?.(key), whole);
  }

  verify(algorithm: SignatureAlgorithm, key: CoseKey, signature: Uint8Array): Job<unknown> {
    const whole = (data: Authenticated) => callVerify(algorithm, key, data, signature);
    return this.#job(algorithm.name, algorithm.startVerify?.(key, signature), whole);
  }

  mac(algorithm: MacAlgorithm, key: CoseKey): Job<Uint8Array> {
    const whole = (data: Authenticated) => computeTag(algorithm, key, data);
    return this.#job(algorithm.name, algorithm.startMac?.(key), whole);
  }

  verifyTag(algorithm: MacAlgorithm, key: CoseKey, tag: Uint8Array): Job<unknown> {
    if (algorithm.verify) {
      return this.#job(algorithm.name, undefined, (data) => verifyTag(algorithm, key, data, tag));
    }
    const compute = this.mac(algorithm, key);
    return () => andThen(compute(), (own: unknown) => isBytes(own) && equalBytes(own, tag));
  }

  #job<Result>(
    name: string,
    steps: Incremental<Result> | undefined,
    whole: (data: Authenticated) => Awaitable<Result>,
  ): Job<Result> {
    if (!steps) {
      const held = this.held(name);
      return async () => await whole(await held());
    }
    // One job that fails must not end the pass for the others, nor give a result.
    let failure: { readonly error: unknown } | undefined;
    let prefix: Uint8Array | undefined = this.prefix;
    const take = async (chunk?: Uint8Array): Promise<void> => {
      try {
        for (const piece of failure ? [] : [prefix, chunk]) {
          const taken = piece && steps.update(piece);
          if (isPending(taken)) await taken;
        }
      } catch (error) {
        failure = { error };
      }
      prefix = undefined;
    };
    this.#pass.join(take);
    let result: Promise<Result> | undefined;
    const finish = async (): Promise<Result> => {
      await take();
      if (failure) throw failure.error;
      return await steps.finish();
    };
    return () => (result ??= finish());
  }
}
