import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** How a run of the command ended. */
export interface Outcome {
  readonly status: number | null;
  readonly output: string;
}

/** Where a tour takes place. */
export interface Stage {
  /** An empty folder, in which `cose` runs. */
  readonly folder: string;
  readonly cose: (args: readonly string[]) => Outcome | Promise<Outcome>;
  readonly print: (text: string) => void;
}

interface Vectors {
  readonly vectors: readonly { name: string; message: string; keys: string[][] }[];
}

const RFC_8392 = new URL('../../../vectors/rfc8392.json', import.meta.url);
const REFUSED = 1;

const CLOSING = `
In a program, steps 2 and 4 are:

  const issue = createCwtIssuer({ algorithm: ES256, key, expiresIn: '1h' });
  const verify = createCwtVerifier({ algorithms: [ES256], keys: publicKey, audience: 'lamp' });
  const { claims } = await verify(await issue({ sub: 'alice', aud: 'lamp' }));

To look at a message of your own, as binary, hex or base64, and to verify it:

  npm run -s cose -- inspect FILE
  npm run -s cose -- verify FILE --key KEY
  npm run -s cose -- --help

docs/cli.md is the manual of the command, and README.md shows the library.`;

const parseVectors: (text: string) => Vectors = JSON.parse;

/** The signed token of RFC 8392 appendix A.3 and its key, as hex. */
async function publishedToken(): Promise<{ token: string; key: string }> {
  const { vectors } = parseVectors(await readFile(RFC_8392, 'utf8'));
  const vector = vectors.find(({ name }) => name === 'A.3');
  const key = vector?.keys[0]?.[0];
  if (vector && key) return { token: vector.message, key };
  throw new Error('vectors/rfc8392.json lacks the token of appendix A.3');
}

/** Runs the command on a token, step by step. Fails if a step does not end as the tour says. */
export async function giveTour({ folder, cose, print }: Stage): Promise<void> {
  let steps = 0;
  const step = (title: string): void => print(`\n${++steps}. ${title}\n`);
  const save = (name: string, data: Uint8Array | string) => writeFile(join(folder, name), data);
  const show = (text: string): void => print(text.trimEnd().replace(/^(?=.)/gm, '   '));
  async function run(line: string, expected = 0): Promise<void> {
    const { status, output } = await cose(line.split(' '));
    show(`$ cose ${line}\n${output}`);
    if (status !== expected) throw new Error(`exit status ${status}, where ${expected} was due`);
  }

  step('Make a signing key, and its public part.');
  await run('key generate --alg ES256 --kid tour --out key.json');
  await run('key public key.json --out public.json');

  step('Issue a CBOR Web Token that is valid for an hour.');
  const claims = JSON.stringify({ iss: 'coap://as.example', sub: 'alice', aud: 'lamp' });
  await save('claims.json', claims);
  show(`$ cat claims.json\n${claims}`);
  await run('cwt issue claims.json --key key.json --expires-in 1h --out token.cwt');

  step('Look inside it. That needs no key.');
  await run('inspect token.cwt');

  step('Verify its signature and its claims.');
  await run('cwt verify token.cwt --key public.json --audience lamp');

  step('Change "alice" to "admin" in a copy. It is refused, with exit status 1.');
  const tampered = await readFile(join(folder, 'token.cwt'));
  tampered.write('admin', tampered.indexOf('alice'));
  await save('tampered.cwt', tampered);
  await run('cwt verify tampered.cwt --key public.json --audience lamp', REFUSED);

  step("Verify RFC 8392's own token, given as hex, on a day before it expired.");
  const { token, key } = await publishedToken();
  await save('rfc.hex', token);
  await save('rfc-key.hex', key);
  await run(
    'cwt verify rfc.hex --key rfc-key.hex --audience coap://light.example.com --now 2015-10-05',
  );

  print(CLOSING);
}
