import * as f from './flags.ts';
import type { GroupSpec } from './spec.ts';

const actions = () => import('../commands/cwt.ts');
const json = () => f.flag('--json', 'claims are JSON with or without this').hideHelp();

/** `cose cwt …` */
export const CWT_COMMANDS: GroupSpec = {
  name: 'cwt',
  summary: 'Issue and verify CBOR Web Tokens',
  commands: [
    {
      name: 'issue',
      summary: 'Make a token from claims in JSON',
      input: 'the claims; dates are ISO 8601 or seconds since 1970',
      options: () => [
        f.keys('a private or shared key; repeatable'),
        f.flag('--expires-in <duration>', 'set exp and iat: seconds, or 90s, 15m, 2h, 7d'),
        f.alg("default: the key's, else the usual one for it"),
        f.type('default: sign with a private key, MAC with a shared one, encrypt to recipients'),
        f.flag('--cwt-tag', 'put tag 61 in front').conflicts('untagged'),
        f.payload('another way to name the input'),
        f.aad(),
        f.x5chain(),
        f.writtenFormat(),
        json(),
        f.group('Recipients', f.recipients()),
        f.headers(),
      ],
      examples: [
        `echo '{"aud": "lamp"}' | cose cwt issue --key key.json --expires-in 1h --out token.cwt`,
      ],
      load: async () => (await actions()).issue,
    },
    {
      name: 'verify',
      summary: 'Verify or decrypt a token, validate its claims, and print them as JSON',
      input: 'the token, as binary, hex or base64',
      options: () => [
        f.keys('a key, key set or certificate; repeatable'),
        f.now(),
        f.payload('detached claims, as CBOR'),
        f.baseIv(),
        f.select(),
        f.readFormat(),
        f.readType(),
        json(),
        f.group(
          'Claims',
          f.list('--issuer <text>', 'iss must be this; repeatable'),
          f.list('--subject <text>', 'sub must be this; repeatable'),
          f.list('--audience <text>', 'aud must hold this; repeatable'),
          f.flag('--any-audience', 'accept any aud').conflicts('audience'),
          f.flag('--clock-tolerance <duration>', "how far the issuer's clock may differ"),
          f.flag('--max-age <duration>', 'how long ago iat may be'),
          f.list('--require <claim>', 'a claim that must be present; repeatable'),
          f.flag('--allow-tagged-dates', 'accept dates under tag 1'),
          f.flag(
            '--allow-unauthenticated',
            'accept a token that anyone could have made or changed',
          ),
        ),
        f.group(
          'Status',
          f.list(
            '--status-list <file>',
            'a status list that must call the token valid; repeatable',
          ),
          f.list('--status-key <file>', "the list's key; default: what the token is checked with"),
        ),
        f.group('Certificates', f.trust()),
        f.checks(),
        f.group('Checks', f.signaturePolicy(), f.allowRs1()),
      ],
      examples: ['cose cwt verify token.cwt --key public.json --audience lamp'],
      load: async () => (await actions()).verify,
    },
  ],
};
