// Getting a message in, and seeing it.
import assert from 'node:assert/strict';
import { createCwt, createMac0, createRegistry, HMAC_256_256, keyFromSecret } from '@x/cose';
import { hex, vector } from './driver.js';

const token = vector('rfc8392', 'A.3');
const registry = createRegistry(HMAC_256_256);
const secret = Buffer.alloc(32, 7);
const key = keyFromSecret(secret);

/** The offsets at which some bytes lie in the token. */
function offsetsOf(part) {
  const bytes = Buffer.from(part, 'hex');
  return Array.from(bytes, (_, at) => token.bytes.indexOf(bytes) + at);
}
const SUB = offsetsOf('02656572696b77');
const ALG = offsetsOf('0126');

async function withToken(open) {
  const user = await open();
  await user.paste(token.message, '#message');
  await user.expectVerdict('Not verified');
  return user;
}

export const reading = {
  async 'pasted hex, base64 and base64url show names, dates and claims, unverified'(open) {
    const user = await open();
    const spaced = token.message.toUpperCase().replace(/../g, '0x$&, ');
    for (const text of [
      spaced,
      token.bytes.toString('base64'),
      token.bytes.toString('base64url'),
    ]) {
      await user.page.click('#reset');
      await user.expectVerdict('No message yet');
      await user.paste(text, '#message');
      await user.expectVerdict('Not verified', /Add a key/);
      assert.match(await user.text('#tree'), /ES256[^]*exp \(4\).*2015-10-05T17:09:04Z expired/);
      assert.match(await user.text('#contents'), /not verified[^]*"erikw"[^]*5 October 2015/);
    }
  },

  async 'a paste outside every field is the message'(open) {
    const user = await open();
    await user.paste(token.message, 'h1');
    await user.expectVerdict('Not verified');
    assert.equal(await user.page.inputValue('#message'), token.message);
  },

  async 'a file dropped anywhere is the message, and one dropped on the key is the key'(open) {
    const user = await open();
    const { bytes, key: signer } = vector('rfc9052', 'C.2.1');
    await user.drop(bytes, 'message.cbor', 'h1');
    await user.expectVerdict('Not verified');
    await user.drop(Buffer.from(signer, 'hex'), 'key.cbor', '#key');
    await user.expectVerdict('Valid');
    assert.match(await user.text('#message-source'), /message\.cbor\s+98 bytes/);
    assert.equal(await user.text('#carried'), 'This is the content.');
  },

  async 'a picked file may be hex in UTF-16'(open) {
    const user = await open();
    await user.pick(Buffer.from(`\ufeff${token.message}\r\n`, 'utf16le'), 'Message');
    await user.expectVerdict('Not verified');
    assert.match(await user.text('#tree'), /"erikw"/);
  },

  async 'what is no message is refused with the reason, and leaves no old structure'(open) {
    const user = await withToken(open);
    await user.fill({ message: token.message.slice(0, 100) });
    await user.expectVerdict('Cannot be read', /ERR_CBOR_TRUNCATED/);
    assert.equal(await user.page.getByRole('treeitem').count(), 0);
    assert.equal(await user.page.getByRole('gridcell').count(), 50);
    await user.fill({ message: 'eyJhbGciOiJub25lIn0.e30.' });
    await user.expectVerdict('Cannot be read', /is a JWT/);
    assert.equal(await user.page.isVisible('#explorer, #contents >> visible=true'), false);
  },

  async 'a row lights its bytes, by hover and by click'(open) {
    const user = await withToken(open);
    await user.row(/^sub/).hover();
    assert.deepEqual(await user.lit('hovered'), SUB);
    await user.row(/^alg/).click();
    await user.page.hover('h1');
    assert.deepEqual([await user.lit('selected'), await user.lit('hovered')], [ALG, []]);
  },

  async 'a byte lights its row, by hover and by click, even a folded one'(open) {
    const user = await withToken(open);
    await user.page.hover(`#byte-${ALG[1]}`);
    assert.match(await user.text('[role=treeitem].hovered'), /alg \(1\)/);
    await user
      .row(/^payload/)
      .locator('.twisty')
      .click();
    assert.equal(await user.row(/^sub/).count(), 0);
    await user.page.click(`#byte-${SUB[3]}`);
    assert.equal(await user.row(/^sub/).getAttribute('aria-selected'), 'true');
    assert.deepEqual(await user.lit('selected'), SUB);
  },

  async 'markup, controls and bidi overrides in a message stay visible text'(open) {
    const user = await open();
    const markup = '<b id=made>bold</b>';
    const text = `${markup}\u202e\u001b\u200b`;
    const shown = `${markup}\\u202e\\u001b\\u200b`;
    const claims = new Map([
      [2, text],
      [text, 1],
    ]);
    const bytes = await createCwt(claims, key, { registry });
    await user.drop(bytes, text, 'h1');
    await user.fill({
      key: JSON.stringify({ kty: 'oct', k: secret.toString('base64url'), kid: markup }),
    });
    await user.expectVerdict('Valid', /<b id=made>/);
    await user.row(/^sub/).click();
    for (const part of ['#message-source', '#tree', '#detail', '#carried']) {
      assert.ok((await user.text(part)).includes(shown), part);
    }
    assert.equal(await user.page.locator('#made').count(), 0);
    assert.doesNotMatch(await user.page.textContent('body'), /[^\P{Cc}\n]|\p{Cf}/u);
  },

  async 'a message of 16 MiB verifies, and only a page of it is drawn'(open) {
    const user = await open();
    const bytes = await createMac0(new Uint8Array(2 ** 24), key, { registry });
    await user.page.selectOption('#keyFormat', 'hex');
    await user.page.fill('#key', hex(secret));
    await user.pick(bytes, 'Message');
    await user.expectVerdict('Valid');
    assert.equal(await user.page.locator('[role=gridcell]').count(), 1024);
    await user.row(/^tag/).click();
    assert.equal((await user.lit('selected')).at(-1), bytes.length - 1);
  },

  async 'a long paste stays out of the text box, and a vast structure is cut short'(open) {
    const user = await open();
    const list = (member) => Array.from({ length: 40 }, () => member);
    const bytes = await createCwt(
      new Map([
        [2, 'x'],
        [-1, list(list(list(1)))],
      ]),
      key,
      { registry },
    );
    await user.paste(hex(bytes), '#message');
    await user.expectVerdict('Not verified');
    assert.equal(await user.page.inputValue('#message'), '');
    assert.ok((await user.page.locator('[role=treeitem]').count()) <= 2000);
    assert.match(await user.text('#tree'), /40 more[^]*\ntag/);
  },
};
