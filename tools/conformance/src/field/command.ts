// The field messages through the command, which is not told their type or form.
import assert from 'node:assert/strict';
import { expectPayload, expectRefused, runCommand } from '../command.ts';
import { VERDICTS } from '../expectations.ts';
import { forgeryOf, payloadOf } from './message.ts';
import type { FieldPass } from './sample.ts';

/** Each message must give its payload, and nothing with one bit changed. */
export const commandPass: FieldPass = {
  name: 'command',
  takes: ({ type }) => type !== 'key',
  async check(sample) {
    assert(sample.type !== 'key');
    const words = [sample.type.startsWith('encrypt') ? 'decrypt' : 'verify'];
    const files = { key: sample.key, payload: sample.detached_payload_hex };
    expectPayload(runCommand(words, { ...files, message: sample.message_hex }), payloadOf(sample));
    expectRefused(runCommand(words, { ...files, message: forgeryOf(sample) }), VERDICTS);
  },
};
