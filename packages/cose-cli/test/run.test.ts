import { expect, test } from '@jest/globals';
import { createProgram } from '../src/program/program.ts';
import { secret } from './keys.ts';
import { cose, expectFailure, ok, save } from './shell.ts';

const namesBelow = (command, prefix): string[] =>
  command.commands.flatMap((each) => {
    const name = `${prefix}${each.name()}`;
    return [name, ...namesBelow(each, `${name} `)];
  });

test.each(namesBelow(createProgram({}, undefined), ''))(
  '%s --help has an example',
  async (name) => {
    const { stdout } = await ok(`${name} --help`);
    expect(stdout.split(/\nExamples?:/)[1]).toContain(`cose ${name} `);
  },
);

test.each([
  ['', /Usage: cose/],
  ['verfy', /Did you mean verify/],
  ['verify a b', /too many arguments/],
  ['verify --aad xyz', /hex digits/],
  ['verify --typ a --typ b', /only once/],
  ['verify --policy 0', /any, all or a count/],
  ['verify', /--key FILE/],
  ['verify --key absent', /cannot read absent: no such file/],
  ['verify --key .', /cannot read \.: illegal operation on a directory/],
  ['verify absent --key key', /cannot read absent/],
  ['verify --key -', /only one input can be standard input/],
  ['verify --key key --limit depth=1', /--limit depth is unknown/],
  ['verify --type mac0 --type sign1', /only once/],
  ['verify --\x1b[2J', /unknown option '--\\u001b\[2J'/],
  ['verify --key key --now yesterday', /--now "yesterday" is no date/],
  ['mac --key key --alg ES256', /no mac algorithm. Choose from: .*HMAC 256\/256/],
  ['mac key --payload key --key key', /not both/],
])('"cose %s" is wrong usage', async (line, says) => {
  save({ key: secret() });
  await expectFailure(line, 2, says, { input: JSON.stringify(secret()) });
});

test('a file name cannot act on the terminal', async () => {
  const { stderr } = await cose('inspect \x1b[2J');
  expect(stderr).toBe('error: cannot read \\u001b[2J: no such file or directory\n');
});

test('input over the size limit is refused', async () => {
  save({ key: secret() });
  const input = 'x'.repeat(100);
  await expectFailure('mac -k key --limit maxMessageBytes=10', 2, /over 10 bytes/, { input });
  await expectFailure('inspect --limit maxMessageBytes=10', 1, /over 20 bytes/, { input });
});
