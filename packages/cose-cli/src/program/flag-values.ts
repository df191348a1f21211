// What the flags hold once parsed. Nothing here may import the library: see run.ts.
import type { MessageType } from '@x/cose-core';
import type { ByteFormat } from '@x/cose-inspect';
import type { EntryForm } from '@x/cose-receipts';

/** The words of `--key-usage`. */
export const KEY_USAGES = [
  'digitalSignature',
  'nonRepudiation',
  'keyEncipherment',
  'keyAgreement',
] as const;

type Pairs = readonly (readonly [name: string, value: string])[];

/** The value of every flag, as parsed. Each command has only some of them. */
export interface Flags {
  readonly out?: string;
  readonly force?: boolean;
  readonly format?: ByteFormat;
  readonly json?: boolean;
  readonly plugin?: readonly string[];
  readonly limit?: Pairs;

  readonly key?: readonly string[];
  readonly rawKey?: ByteFormat;
  readonly kid?: string;
  readonly alg?: readonly string[];
  readonly type?: MessageType;
  readonly aad?: Uint8Array;
  readonly payload?: string;
  readonly senderKey?: readonly string[];
  readonly kdf?: Pairs;
  readonly baseIv?: Uint8Array;
  readonly typ?: number | string;
  readonly target?: readonly number[];

  readonly recipient?: readonly string[];
  readonly recipientAlg?: readonly string[];
  readonly compressPoints?: boolean;
  readonly contentType?: number | string;
  readonly header?: Pairs;
  readonly unprotected?: Pairs;
  readonly crit?: readonly string[];
  readonly x5chain?: string;
  readonly detached?: boolean;
  readonly ciphertext?: string;
  readonly untagged?: boolean;
  readonly iv?: Uint8Array;
  readonly partialIv?: Uint8Array;
  readonly addSigner?: boolean;
  readonly hashEnvelope?: boolean;
  readonly hash?: string;
  readonly location?: string;
  readonly abbreviated?: boolean;
  readonly cwtTag?: boolean;
  readonly expiresIn?: string;

  readonly trust?: readonly string[];
  readonly crl?: readonly string[];
  readonly cert?: readonly string[];
  readonly leaf?: string;
  readonly keyUsage?: (typeof KEY_USAGES)[number];
  readonly purpose?: readonly string[];
  readonly understandExtension?: readonly string[];
  readonly now?: string;
  readonly policy?: 'any' | 'all' | number;
  readonly understand?: readonly string[];
  readonly requireProtectedAlg?: boolean;
  readonly countersignatures?: boolean;
  readonly full?: boolean;
  readonly select?: number;

  readonly issuer?: readonly string[];
  readonly subject?: readonly string[];
  readonly audience?: readonly string[];
  readonly anyAudience?: boolean;
  readonly clockTolerance?: string;
  readonly maxAge?: string;
  readonly require?: readonly string[];
  readonly allowTaggedDates?: boolean;
  readonly allowUnauthenticated?: boolean;

  readonly statusList?: readonly string[];
  readonly statusKey?: readonly string[];
  readonly size?: number;
  readonly ttl?: string;
  readonly index?: readonly number[];
  readonly status?: number;

  readonly entry?: string;
  readonly logKey?: readonly string[];
  readonly entryForm?: EntryForm;
  readonly ccf?: boolean;

  readonly to?: 'jwk' | 'cose' | 'pem' | 'der';
  readonly crv?: string;
  readonly bits?: number;
  /** A switch of `key thumbprint`, and text for `status`. */
  readonly uri?: boolean | string;

  readonly allowWeak?: boolean;
  readonly compact?: boolean;
  readonly draftKeys?: boolean;
}
