import { CoseError } from '@x/cose-core';
import { quote, type JsonRefusals } from '@x/cose-core/toolkit';

/** The error for input that breaks the format. */
export function malformed(problem: string): CoseError {
  return new CoseError('ERR_MESSAGE_MALFORMED', `not a well-formed JSMS object: ${problem}`);
}

/** The errors for an object whose JSON cannot be read. */
export const JSON_REFUSALS: JsonRefusals = {
  syntax: (at) => malformed(`invalid JSON at character ${at}`),
  duplicate: (name) => malformed(`the member ${quote(name)} appears twice`),
};
