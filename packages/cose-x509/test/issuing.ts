export * from '@x/test-fixtures/certificates';

/** `'valid'`, or the code of the refusal. */
export const outcomeOf = (action) =>
  Promise.resolve()
    .then(action)
    .then(
      () => 'valid',
      (error) => (error.name === 'CoseError' ? error.code : error),
    );
