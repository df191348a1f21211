import { CoseError, type CoseErrorCode, type Label } from '@x/cose-core';
import { CLAIM_LABELS, quote } from '@x/cose-core/toolkit';

/** The `CoseError` of a failure that is due to one claim. */
export class CwtClaimError extends CoseError {
  /** The name of a registered claim, or the label of any other. */
  declare readonly claim: Label;

  constructor(code: CoseErrorCode, label: Label, problem: string) {
    const name = Object.entries(CLAIM_LABELS).find(([, known]) => known === label)?.[0];
    super(code, `claim ${name ?? quote(label)} ${problem}`);
    this.claim = name ?? label;
  }
}

export function invalidArgument(message: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', message);
}
