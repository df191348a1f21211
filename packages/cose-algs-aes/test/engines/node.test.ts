import { expect, test } from '@jest/globals';
import { symmetricKey } from '@x/cose-core/toolkit';
import { engines, filled } from '../fixtures.ts';

// The fallback would hide a fault in the native path from every other test. It alone is async.
test.each(Object.values(engines.node).filter((plugin) => 'encrypt' in plugin || 'wrap' in plugin))(
  '$name runs natively on Node',
  (algorithm) => {
    const key = symmetricKey(filled(algorithm.keyLength));
    const sealed =
      algorithm.wrap?.(key, filled(16)) ??
      algorithm.encrypt(key, filled(algorithm.nonceLength), filled(0), filled(1));
    expect(sealed.constructor).toBe(Uint8Array);
  },
);
