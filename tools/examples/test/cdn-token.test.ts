import { once } from 'node:events';
import { afterAll, expect, jest, test } from '@jest/globals';
import { createEdge, issueToken, rotate } from '../src/cdn-token.ts';

let ring = await rotate();
const edge = createEdge(
  () => ring,
  (path) => `content of ${path}`,
).listen(0, '127.0.0.1');
await once(edge, 'listening');

afterAll(async () => {
  edge.close().closeAllConnections();
  await once(edge, 'close');
});

async function get(path, token) {
  const response = await fetch(`http://127.0.0.1:${edge.address().port}${path}?token=${token}`);
  return `${response.status} ${await response.text()}`;
}

test('a token outlives one rotation, and not two', async () => {
  const first = await issueToken('/a.mp4', ring);
  expect(await get('/a.mp4', first)).toBe('200 content of /a.mp4');
  ring = await rotate(ring);
  const second = await issueToken('/a.mp4', ring);
  expect(await get('/a.mp4', first)).toBe('200 content of /a.mp4');
  ring = await rotate(ring);
  expect(await get('/a.mp4', first)).toBe('403 ERR_KEY_NOT_FOUND');
  expect(await get('/a.mp4', second)).toBe('200 content of /a.mp4');
});

test('a token is refused for another path, once expired, or where it is none', async () => {
  expect(await get('/b.mp4', await issueToken('/a.mp4', ring))).toBe('403 ERR_CWT_SUBJECT');
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() - 301_000);
  const old = await issueToken('/a.mp4', ring);
  clock.mockRestore();
  expect(await get('/a.mp4', old)).toBe('403 ERR_CWT_EXPIRED');
  expect(await get('/a.mp4', '')).toMatch(/^403 ERR_CBOR_/);
});
