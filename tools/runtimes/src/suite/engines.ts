import { createFullRegistry, createRegistry, direct, type Plugin, type Registry } from '@x/cose';
import * as aesNoble from '@x/cose-algs-aes/noble';
import * as aesWebCrypto from '@x/cose-algs-aes/webcrypto';
import { withBrainpool } from '@x/cose-algs-brainpool';
import * as brainpoolNoble from '@x/cose-algs-brainpool/noble';
import * as chachaNoble from '@x/cose-algs-chacha/noble';
import * as ecNoble from '@x/cose-algs-ec/noble';
import * as ecWebCrypto from '@x/cose-algs-ec/webcrypto';
import * as hmacNoble from '@x/cose-algs-hmac/noble';
import * as hmacWebCrypto from '@x/cose-algs-hmac/webcrypto';
import * as pqNoble from '@x/cose-algs-pq/noble';
import * as rsaWebCrypto from '@x/cose-algs-rsa/webcrypto';

function registryOf(...entries: readonly Record<string, Plugin | Function>[]): Registry {
  const exported = entries.flatMap((entry) => Object.values(entry));
  return createRegistry(
    direct,
    exported.filter((each) => typeof each !== 'function'),
  );
}

/** All that each kind of entry exports. */
export const ENGINES = {
  default: createFullRegistry(),
  noble: registryOf(aesNoble, chachaNoble, ecNoble, hmacNoble, pqNoble),
  webcrypto: registryOf(aesWebCrypto, ecWebCrypto, hmacWebCrypto, rsaWebCrypto),
};

/** The same with the brainpool curves, which WebCrypto lacks. */
export const WITH_BRAINPOOL = {
  default: withBrainpool(ENGINES.default),
  noble: brainpoolNoble.withBrainpool(ENGINES.noble),
  webcrypto: withBrainpool(ENGINES.webcrypto),
};
