import { hmac } from '@noble/hashes/hmac.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { inThisRealm } from '@x/cose-core/toolkit';
import type { EcdhEngine } from '../primitives.ts';

export const nobleHmac: EcdhEngine['hmac'] = (hash, key, data) =>
  hmac(hash === 'SHA-256' ? sha256 : sha512, inThisRealm(key), inThisRealm(data));
