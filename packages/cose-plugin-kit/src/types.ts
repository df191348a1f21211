import type { CoseKey, LabelMap, Plugin, ReadOptions } from '@x/cose-core';

/** One check, to hand to a test runner. */
export interface PluginCheck {
  /** What a sound plugin does, such as "refuses the wrong key". */
  readonly name: string;
  /** Rejects, with the reason, unless the plugin does it. */
  readonly run: () => Promise<void>;
}

/** A check that a plugin failed. */
export interface PluginCheckFailure {
  readonly name: string;
  readonly error: unknown;
}

/** What the checks need beside the plugin. */
export interface PluginCheckOptions {
  /**
   * Two different keys of one shape, private where the plugin uses private keys. Default: from the
   * plugin's `generateKey` or its curve, or random symmetric keys, or else the keys of the vectors.
   */
  readonly keys?: readonly [CoseKey, CoseKey] | undefined;
  /** Values from a specification or another implementation. Each becomes a check. */
  readonly vectors?: readonly PluginVector[] | undefined;
}

/** A signature over bare data. */
export interface SignatureVector {
  readonly key: CoseKey;
  readonly data: Uint8Array;
  readonly signature: Uint8Array;
  /** False for a signature that must be refused. */
  readonly valid?: boolean | undefined;
}

/** The tag of bare data. */
export interface MacVector {
  readonly key: CoseKey;
  readonly data: Uint8Array;
  readonly tag: Uint8Array;
}

/** One encryption. The ciphertext ends in its tag. */
export interface EncryptionVector {
  readonly key: CoseKey;
  readonly nonce: Uint8Array;
  readonly plaintext: Uint8Array;
  readonly aad: Uint8Array;
  readonly ciphertext: Uint8Array;
}

/** The digest of bare data. */
export interface HashVector {
  readonly data: Uint8Array;
  readonly digest: Uint8Array;
}

/** The parameters of a key, for a key type. */
export interface KeyVector {
  readonly parameters: LabelMap;
  /** False for parameters that must be refused. */
  readonly valid?: boolean | undefined;
}

/** A whole message that needs the plugin, and the payload that it must open to. */
export interface MessageVector {
  readonly message: Uint8Array;
  readonly key: CoseKey;
  readonly payload: Uint8Array;
  /** The other plugins that the message needs, such as its content algorithm. */
  readonly plugins?: readonly Plugin[] | undefined;
  readonly options?: Omit<ReadOptions, 'registry'> | undefined;
}

/** A known answer: one of the plugin's own kind, or a whole message. */
export type PluginVector =
  SignatureVector | MacVector | EncryptionVector | HashVector | KeyVector | MessageVector;
