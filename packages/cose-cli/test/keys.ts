import { ecPair, privatePem, publicPem } from '@x/test-fixtures/keys';

export * from '@x/test-fixtures/keys';

/** The files `NAME.pem` and `NAME.pub`. */
export const pairFiles = (name, pair = ecPair()) => ({
  [`${name}.pem`]: privatePem(pair),
  [`${name}.pub`]: publicPem(pair),
});
