// Tests the inspector in Chromium. Run it after a build: node tools/inspector/test/browser/main.js
// An argument is a pattern that picks cases by name.
import assert from 'node:assert/strict';
import { ensureChromium, launchChromium } from '@x/runtimes/chromium';
import { buildSite } from '../../dist/bundle.js';
import { serve } from '../../dist/server.js';
import { access } from './access.js';
import { documents } from './documents.js';
import { openPage } from './driver.js';
import { reading } from './reading.js';
import { trust } from './trust.js';
import { verdicts } from './verdicts.js';

const pattern = new RegExp(process.argv[2] ?? '');
const cases = Object.entries({ ...reading, ...documents, ...verdicts, ...trust, ...access }).filter(
  ([name]) => pattern.test(name),
);
assert.ok(cases.length > 0, `no case matches ${pattern}`);

ensureChromium();
const { server, url } = await serve(await buildSite(), 0);
const browser = await launchChromium();
let failed = 0;

for (const [name, run] of cases) {
  const users = [];
  const open = async (options, address = url) => {
    users.push(await openPage(browser, address, options));
    return users.at(-1);
  };
  try {
    await run(open);
    // No case may cause a request, a CSP violation or an uncaught error.
    assert.deepEqual(
      users.flatMap(({ faults }) => faults),
      [],
    );
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n${error.stack}`);
  }
  await Promise.all(users.map((user) => user.close()));
}

await browser.close();
server.close();
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
