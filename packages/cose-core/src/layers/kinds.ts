import * as iana from '../iana/tags.ts';

/** The six COSE message types. */
export type MessageType = 'sign1' | 'sign' | 'mac0' | 'mac' | 'encrypt0' | 'encrypt';

/** A message type, with its tag and the number of fields in its array (RFC 9052 section 2). */
export interface MessageKind {
  readonly type: MessageType;
  /** Its name in the specification. */
  readonly name: string;
  readonly tag: number;
  readonly length: number;
}

export const SIGN1: MessageKind = {
  type: 'sign1',
  name: 'COSE_Sign1',
  tag: iana.TAG_SIGN1,
  length: 4,
};
export const SIGN: MessageKind = { type: 'sign', name: 'COSE_Sign', tag: iana.TAG_SIGN, length: 4 };
export const MAC0: MessageKind = { type: 'mac0', name: 'COSE_Mac0', tag: iana.TAG_MAC0, length: 4 };
export const MAC: MessageKind = { type: 'mac', name: 'COSE_Mac', tag: iana.TAG_MAC, length: 5 };
export const ENCRYPT0: MessageKind = {
  type: 'encrypt0',
  name: 'COSE_Encrypt0',
  tag: iana.TAG_ENCRYPT0,
  length: 3,
};
export const ENCRYPT: MessageKind = {
  type: 'encrypt',
  name: 'COSE_Encrypt',
  tag: iana.TAG_ENCRYPT,
  length: 4,
};

export const KINDS: readonly MessageKind[] = [SIGN1, SIGN, MAC0, MAC, ENCRYPT0, ENCRYPT];
