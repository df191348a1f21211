import type { ByteRange } from './items.ts';

/** One line of a description. Its texts hold no control characters. */
export interface DescriptionNode {
  /** A field, a label with its name, or an index. */
  readonly name: string;
  /** Absent where the children are the value. */
  readonly value?: string;
  /** What the value means, or how large it is. */
  readonly note?: string;
  /** What a reader must not miss, such as "expired". */
  readonly warning?: string;
  /** Its bytes in the message. Those of a map entry include the key. */
  readonly range: ByteRange;
  readonly children?: readonly DescriptionNode[];
}

/** A number with its noun: "1 byte", "2 bytes". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
