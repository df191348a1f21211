// The long and compact names: section 5. A name that is in no table is the same in both forms.

/** Compact names by long name. */
export type Names = Readonly<Record<string, string>>;

/** The members of the outermost object. */
export const MESSAGE: Names = {
  version: 'v',
  type: 't',
  content: 'c',
  digestAlgorithm: 'da',
  signatures: 'ss',
  certificates: 'ce',
  certificatesURI: 'cu',
  algorithm: 'a',
  keys: 'ks',
  keyId: 'ki',
};

/** The members of a Signature. */
export const SIGNATURE: Names = { signatureAlgorithm: 'sa', key: 'k', signature: 'sg' };

/** The members of an AlgorithmIdentifier. */
export const ALGORITHM: Names = { name: 'nm' };

/** The members of a PublicKey. */
export const PUBLIC_KEY: Names = { type: 't', id: 'i', uri: 'u' };

/** The members of a WrappedKey. */
export const WRAPPED_KEY: Names = {
  type: 't',
  algorithm: 'a',
  encryptedKey: 'ek',
  KEKIdentifier: 'i',
  originatorKey: 'o',
  recipientKey: 'r',
  userKeyMaterial: 'uk',
};

/** The values of `type`, in a message and in a WrappedKey. */
export const TYPES: Names = {
  signed: 's',
  authenticated: 'au',
  encrypted: 'en',
  encryption: 'ec',
  transport: 'tr',
  agreement: 'ag',
};

/** The compact form of a member's name, in whichever object it stands. */
export function compactName(name: string): string {
  const tables = [MESSAGE, SIGNATURE, ALGORITHM, PUBLIC_KEY, WRAPPED_KEY];
  return tables.find((table) => name in table)?.[name] ?? name;
}
