// What the page and its worker say to each other.
import type { ByteRange, DescriptionNode } from '@x/cose-inspect';

/** The inputs of the page, with their labels. */
export const LABELS = {
  message: 'Message',
  select: 'Message to check',
  key: 'Key',
  keyFormat: 'Form of the key',
  audience: 'Audience',
  anyAudience: 'Accept any audience',
  issuer: 'Issuer',
  now: 'Time',
  externalAad: 'External AAD',
  aadFormat: 'Form of the AAD',
  detachedPayload: 'Detached payload',
  payloadFormat: 'Form of the payload',
  trustAnchors: 'Trust anchors',
  crls: 'CRLs',
  leafCertificate: 'Certificate of the signer',
  keyUsage: 'Key usage',
  statusLists: 'Status list',
  senderKeys: 'Sender key',
  type: 'Message type',
  baseIv: 'Base IV',
  understoodLabels: 'Understood critical headers',
  allowUnauthenticated: 'Accept a token that anyone could have made',
  allowTaggedDates: 'Accept dates with tag 1',
  allowWeak: 'Accept weak JSMS algorithms',
} as const;

/** The name of an input. */
export type FieldName = keyof typeof LABELS;

/** What the inputs hold. An empty one is absent. */
export type Form = Readonly<Partial<Record<FieldName, string | File>>>;

/** One line of the structure. Rows come parent first. */
export interface Row extends Omit<DescriptionNode, 'children'> {
  readonly range: ByteRange;
  readonly depth: number;
  /** The index of the row that holds it, or -1. */
  readonly parent: number;
  /** Which field of the message it belongs to, counted from 1; 0 for the message itself. */
  readonly field: number;
}

/** The answer to "can this be trusted?". */
export interface Outcome {
  readonly state: 'empty' | 'pending' | 'unreadable' | 'unverified' | 'valid' | 'invalid';
  readonly reasons: readonly string[];
  readonly cautions?: readonly string[];
  readonly code?: string | undefined;
  /** The input that the reason is about. */
  readonly field?: FieldName | undefined;
}

/** A claim, or a member of one. */
export interface Claim {
  readonly name: string;
  /** The registered name of a label that is a number. */
  readonly meaning?: string | undefined;
  /** As JSON. Absent where the members are the value. */
  readonly value?: string;
  readonly members?: readonly Claim[];
  /** Since 1970, if it is a date. */
  readonly seconds?: number | undefined;
}

/** What a message carries, cut to a size that can be shown. */
export interface Contents {
  readonly claims?: readonly Claim[];
  readonly preview?: string;
  readonly note?: string;
}

/** Everything that the page shows for one state of its inputs. */
export interface Report {
  readonly outcome: Outcome;
  readonly bytes?: Uint8Array | undefined;
  readonly rows?: readonly Row[] | undefined;
  /** What was taken off the input, outermost first. */
  readonly wrappers?: readonly string[] | undefined;
  /** The messages to choose from, in the order of their numbers. */
  readonly choices?: readonly string[] | undefined;
  readonly contents?: Contents | undefined;
  /** The whole payload of a valid message. */
  readonly payload?: Blob | undefined;
  /** Whether the same inputs may get another report later. */
  readonly followsClock?: boolean | undefined;
}

/** Work for the worker. */
export type Job =
  | { readonly kind: 'inspect'; readonly form: Form }
  | { readonly kind: 'issue'; readonly claims: string; readonly algorithm: string };

/** The result of a job. */
export type Reply =
  | { readonly kind: 'report'; readonly report: Report }
  | { readonly kind: 'issued'; readonly form: Form }
  | { readonly kind: 'failed'; readonly reason: string };
