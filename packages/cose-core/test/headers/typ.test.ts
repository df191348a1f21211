import { test } from '@jest/globals';
import { build, map } from '../builder.ts';
import { expectCode, expectOpens, SIGN1 } from '../fixtures.ts';

const read = (sent, typ) => SIGN1.read(build('sign1', { headers: map(16, sent) }), { typ });

test('the name before the parameters may be in any case', () =>
  expectOpens(read('Application/KB+CWT; v=A', 'application/kb+cwt; v=A')));

test.each([
  ['a parameter', 'application/kb+cwt; v=A', 'application/kb+cwt; v=a'],
  ['the Kelvin sign', 'application/\u212ab+cwt', 'application/kb+cwt'],
  ['text after a control character', 'application/\0KB', 'application/\0kb'],
])('%s is not folded', (_, sent, typ) => expectCode(read(sent, typ), 'ERR_TYP_MISMATCH'));
