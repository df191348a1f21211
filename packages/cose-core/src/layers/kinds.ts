import * as iana from '../iana/tags.ts';

/** The six COSE message types. */
export type MessageType = 'sign1' | 'sign' | 'mac0' | 'mac' | 'encrypt0' | 'encrypt';

/** A message type, with its tag and the number of fields in its array (RFC 9052 section 2). */
export interface MessageKind {
  readonly type: MessageType;
  readonly tag: number;
  readonly length: number;
}

export const SIGN1: MessageKind = { type: 'sign1', tag: iana.TAG_SIGN1, length: 4 };
export const SIGN: MessageKind = { type: 'sign', tag: iana.TAG_SIGN, length: 4 };
export const MAC0: MessageKind = { type: 'mac0', tag: iana.TAG_MAC0, length: 4 };
export const MAC: MessageKind = { type: 'mac', tag: iana.TAG_MAC, length: 5 };
export const ENCRYPT0: MessageKind = { type: 'encrypt0', tag: iana.TAG_ENCRYPT0, length: 3 };
export const ENCRYPT: MessageKind = { type: 'encrypt', tag: iana.TAG_ENCRYPT, length: 4 };

export const KINDS: readonly MessageKind[] = [SIGN1, SIGN, MAC0, MAC, ENCRYPT0, ENCRYPT];
