// A signature may be made or checked in a later turn of the event loop, by when the caller may have
// put other bytes into its buffer. What is sent or returned must still be what the signature covers.
import { equalBytes } from '../bytes.ts';
import {
  encodeStructure,
  type Authenticated,
  type StreamedStructures,
} from '../layers/structure.ts';

/** The payload of a Sign1 or Sign, which is copied only if a call has to wait. */
export class SignedPayload {
  readonly #given: Uint8Array;
  readonly #streamed: StreamedStructures | undefined;
  #copy: Uint8Array | undefined;

  constructor(given: Uint8Array, streamed: StreamedStructures | undefined) {
    this.#given = given;
    this.#streamed = streamed;
  }

  /** The Sig_structure that ends in this payload. */
  structure(context: string, fields: readonly Uint8Array[]): Authenticated {
    if (this.#streamed) return this.#streamed(context, fields);
    const bytes = () => this.#copy ?? this.#given;
    return {
      whole: () => encodeStructure(context, [...fields, bytes()]),
      chunks: () => [encodeStructure(context, fields, bytes().length), bytes()],
      hold: () => void (this.#copy ??= new Uint8Array(this.#given)),
    };
  }

  /** What the signatures cover: the caller's own bytes, unless those have changed. */
  covered(): Uint8Array {
    return !this.#copy || equalBytes(this.#copy, this.#given) ? this.#given : this.#copy;
  }
}
