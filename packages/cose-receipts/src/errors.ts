import { CoseError } from '@x/cose-core';

export function malformed(problem: string): CoseError {
  return new CoseError('ERR_RECEIPT_MALFORMED', `the receipt is malformed: ${problem}`);
}

export function invalid(problem: string): CoseError {
  return new CoseError('ERR_RECEIPT_INVALID', `the receipt is invalid: ${problem}`);
}

export function invalidArgument(problem: string): CoseError {
  return new CoseError('ERR_INVALID_ARGUMENT', problem);
}
