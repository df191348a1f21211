// Verdicts, and the options that change them.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createCwt, createRegistry, createSign1, ES256, generateKey, keyToJwk } from '@x/cose';
import { createMac0, HMAC_256_256, keyFromSecret, keyToPem } from '@x/cose';
import { hex, readJson, vector } from './driver.js';

const token = vector('rfc8392', 'A.3');
const GOOD = {
  message: token.message,
  key: token.key,
  audience: token.options.audience,
  now: '2015-10-05',
};
const registry = createRegistry(ES256);
const signer = await generateKey(ES256);
const jwk = JSON.stringify(keyToJwk(signer));

async function withValidToken(open) {
  const user = await open();
  await user.fill(GOOD);
  await user.expectVerdict('Valid', /ES256[^]*dates and audience[^]*as of 2015-10-05/);
  return user;
}

export const verdicts = {
  async 'a tampered token, and a wrong key, are not valid'(open) {
    const user = await withValidToken(open);
    await user.fill({ message: token.message.replace(hex('erikw'), hex('admin')) });
    await user.expectVerdict('Not valid', /ERR_SIGNATURE_INVALID/);
    assert.match(await user.text('#contents'), /not verified[^]*"admin"/);
    await user.fill({ message: token.message, key: jwk });
    await user.expectVerdict('Not valid', /ERR_SIGNATURE_INVALID/);
  },

  async 'time, audience and issuer are checked, and the verdict leads to each'(open) {
    const user = await withValidToken(open);
    for (const [field, value, code] of [
      ['now', '', /ERR_CWT_EXPIRED/],
      ['audience', 'other', /ERR_CWT_AUDIENCE\b/],
      ['issuer', 'other', /ERR_CWT_ISSUER/],
      ['audience', '', /ERR_CWT_AUDIENCE_UNCHECKED[^]*Accept any audience/],
    ]) {
      await user.fill({ ...GOOD, issuer: '', [field]: value });
      await user.expectVerdict('Not valid', code);
      await user.page.click('summary');
      await user.page.click('#remedy');
      assert.equal(await user.focused(), field);
    }
    await user.page.check('#anyAudience');
    await user.expectVerdict('Valid', /audience was not checked/);
    await user.fill({ audience: 'other' });
    await user.expectVerdict('Not valid', /ERR_CWT_AUDIENCE\b/);
  },

  async 'an input that cannot be read is never passed over'(open) {
    const user = await withValidToken(open);
    for (const field of ['now', 'key', 'externalAad', 'trustAnchors', 'baseIv', 'senderKeys']) {
      await user.fill({ [field]: '{not so!' });
      await user.expectVerdict('Not verified');
      await user.page.click('#remedy');
      assert.equal(await user.focused(), field);
      await user.fill({ [field]: GOOD[field] ?? '' });
    }
    await user.expectVerdict('Valid');
  },

  async 'a detached payload and external AAD must both match'(open) {
    const user = await open();
    const options = { registry, detached: true, externalAad: Uint8Array.of(1, 2) };
    const message = hex(await createSign1(Buffer.from(' hi\n'), signer, options));
    await user.fill({ message, key: jwk, externalAad: '0102' });
    await user.expectVerdict('Not verified', /ERR_PAYLOAD_MISSING/);
    await user.fill({ detachedPayload: ' hi\n' });
    await user.expectVerdict('Valid');
    for (const wrong of [
      { detachedPayload: 'hi' },
      { detachedPayload: ' hi\n', externalAad: '' },
    ]) {
      await user.fill(wrong);
      await user.expectVerdict('Not valid', /ERR_SIGNATURE_INVALID/);
    }
  },

  async 'a certificate chain is valid under its own anchor alone'(open) {
    const user = await open();
    const { message, root, other, time } = readJson('chain.json');
    await user.fill({ message, trustAnchors: root, now: time });
    await user.expectVerdict('Valid', /Test signer.*Test root/);
    await user.fill({ trustAnchors: other });
    await user.expectVerdict('Not valid', /ERR_X509_UNTRUSTED/);
  },

  async 'a check that cannot be made refuses, and a valid message says what was not checked'(open) {
    const user = await open();
    const { message, key } = vector('rfc9338', 'A.2');
    await user.fill({ message, key, audience: 'someone' });
    await user.expectVerdict('Not valid', /no token, so audience cannot be checked/);
    await user.fill({ audience: '' });
    await user.expectVerdict('Valid', /countersignatures, which were not checked/);
  },

  async 'a public key is no secret, whatever form is chosen'(open) {
    const known = keyToPem(signer);
    const options = { registry: createRegistry(HMAC_256_256) };
    const mac = await createMac0(Uint8Array.of(1), keyFromSecret(Buffer.from(known)), options);
    const user = await open();
    await user.page.selectOption('#keyFormat', 'binary');
    await user.fill({ message: hex(mac), key: known });
    await user.expectVerdict('Not valid', /ERR_KEY_MISMATCH/);
  },

  async 'a change withdraws the verdict at once, and work under way never reports'(open) {
    const user = await withValidToken(open);
    const tampered = token.message.replace(/.$/, '1');
    const seen = await user.page.evaluate(
      async ([good, bad]) => {
        const [box, verdict] = ['message', 'verdict'].map((id) => document.getElementById(id));
        const type = (value) => {
          box.value = value;
          box.dispatchEvent(new Event('input', { bubbles: true }));
        };
        type(good);
        const states = [verdict.dataset.state, document.getElementById('contents').hidden];
        // The message changes just as the worker is handed the good one.
        const post = Reflect.get(Worker.prototype, 'postMessage');
        Worker.prototype.postMessage = function (job) {
          Worker.prototype.postMessage = post;
          post.call(this, job);
          queueMicrotask(() => type(bad));
        };
        await new Promise((done) =>
          new MutationObserver(done).observe(verdict, { attributes: true }),
        );
        return [...states, verdict.dataset.state];
      },
      [token.message, tampered],
    );
    assert.deepEqual(seen, ['pending', true, 'invalid']);
  },

  async 'a token that expires while it is shown stops being valid'(open) {
    const user = await open();
    const exp = Math.ceil(Date.now() / 1000) + 3600;
    await user.fill({ key: jwk, message: hex(await createCwt({ exp }, signer, { registry })) });
    await user.expectVerdict('Valid');
    await user.page
      .workers()
      .at(-1)
      .evaluate((later) => {
        globalThis.Date = class extends Date {
          constructor(time = later) {
            super(time);
          }
        };
      }, exp * 1000);
    await user.page.waitForSelector('#verdict[data-state=invalid]');
    await user.expectVerdict('Not valid', /ERR_CWT_EXPIRED/);
  },

  async 'a decrypted payload can be saved, and goes with its key'(open) {
    const user = await open();
    const { message, key, payload } = vector('rfc9052', 'C.4.1');
    await user.fill({ message, key });
    await user.expectVerdict('Valid', /Decrypted/);
    const download = user.page.waitForEvent('download');
    await user.page.click('#save');
    assert.equal(hex(await readFile(await (await download).path())), payload);
    await user.page.getByRole('button', { name: 'Clear: Key' }).click();
    await user.expectVerdict('Not verified');
    assert.doesNotMatch(await user.page.textContent('body'), /This is the content/);
  },

  async 'every example is valid'(open) {
    const user = await open();
    const titles = await user.page.locator('#examples optgroup option').allTextContents();
    assert.ok(titles.length >= 25);
    for (const title of titles) {
      await user.page.selectOption('#examples', title);
      await user.expectVerdict('Valid').catch((error) => assert.fail(`${title}: ${error.message}`));
    }
  },

  async 'every algorithm issues a valid token, and bad claims are explained'(open) {
    const user = await open();
    const { page } = user;
    const algorithms = await page.locator('#algorithm option').allTextContents();
    assert.ok(algorithms.length >= 8);
    for (const algorithm of algorithms) {
      await page.click('#open-issuing');
      await page.selectOption('#algorithm', algorithm);
      await page.click('#issue');
      await page.waitForSelector('dialog', { state: 'hidden' });
      await user.expectVerdict('Valid', new RegExp(algorithm));
      assert.match(await user.text('#carried'), /"device-7"/);
    }
    await page.click('#open-issuing');
    await page.fill('#claims', '{"exp": "soon"}');
    await page.click('#issue');
    assert.match(await user.text('#issue-status.error'), /exp "soon" is no date/);
  },
};
