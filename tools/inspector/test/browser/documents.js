// Messages in documents and wrappers.
import assert from 'node:assert/strict';
import { createCwt, createRegistry, ES256, generateKey } from '@x/cose';
import { hex, readJson } from './driver.js';

const { key: jwk, cases } = readJson('../../../../vectors/containers.json');
const key = JSON.stringify(jwk);
const inputOf = (name) => {
  const { input_text, input_hex } = cases.find((each) => each.name === name);
  return input_text ?? input_hex;
};

export const documents = {
  async 'a message in a document is checked once it is chosen, and the choice goes with it'(open) {
    const user = await open();
    await user.fill({ message: inputOf('two in byte strings, under a tag'), key });
    await user.expectVerdict('Not verified', /Choose the one/);
    await user.page.click('#remedy');
    assert.equal(await user.focused(), 'select');
    await user.page.selectOption('#select', '2');
    await user.expectVerdict('Valid', /Only message 2 was checked/);
    assert.equal(await user.text('#carried'), 'tea');
    await user.page.selectOption('#select', '1');
    await user.fill({ message: inputOf('untagged, in a map') });
    await user.expectVerdict('Not verified', /Choose the one/);
    await user.fill({ message: 'a10102' });
    await user.expectVerdict('Not verified', /no COSE message/);
    assert.ok(await user.page.isHidden('#select'));
  },

  async "a QR code's text is read, and its wrappers are named"(open) {
    const user = await open();
    await user.fill({ message: inputOf('base45 of zlib'), key });
    await user.expectVerdict('Valid');
    assert.equal(await user.text('#wrappers'), 'Unwrapped: prefix HC1:, base45, zlib');
  },

  async 'nested claims get a line each, and fit a phone'(open) {
    const user = await open({ viewport: { width: 360, height: 740 } });
    const dose = { vaccine: 'EU/1/20/1528', issuer: 'Ministry of Health', number: 2 };
    const claims = new Map([[-260, new Map([[1, { doses: [dose] }]])]]);
    const token = await createCwt(claims, await generateKey(ES256), {
      registry: createRegistry(ES256),
    });
    await user.fill({ message: hex(token) });
    await user.expectVerdict('Not verified');
    assert.match(await user.text('#carried'), /^-260\s+hcert[^{}]*issuer\s+"Ministry of Health"/);
    assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
};
