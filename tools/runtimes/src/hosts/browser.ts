import { once } from 'node:events';
import { createServer } from 'node:http';
import { bundleSuite } from './bundle.ts';
import { ensureChromium, launchChromium } from './chromium.ts';
import type { HostRun } from './host.ts';

const POLICY = "default-src 'none'; script-src 'self'";
const PAGE =
  '<!doctype html><link rel=icon href=data:,><script type=module src=/suite.js></script>';

// The page itself tries to compile a string, since code that a debugger evaluates is exempt.
const IN_PAGE = `
  const violations = [];
  document.addEventListener('securitypolicyviolation', (event) => {
    if (event.effectiveDirective === 'script-src') violations.push(event.blockedURI);
  });
  const output = await suite();
  let compiles = true;
  try { new Function('return 1'); } catch (error) { compiles = !(error instanceof EvalError); }
  await new Promise((resolve) => setTimeout(resolve, 250));
  document.body.textContent = output;
  Object.assign(document.body.dataset, { compiles, violations: violations.join() });`;

/** Runs the suite in a page whose Content-Security-Policy has no `unsafe-eval`. */
export async function runInChromium(): Promise<HostRun> {
  ensureChromium();
  const script = await bundleSuite([], IN_PAGE);
  const server = createServer(({ url }, response) => {
    const isScript = url === '/suite.js';
    response.writeHead(200, {
      'content-security-policy': POLICY,
      'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
    });
    response.end(isScript ? script : PAGE);
  });
  const browser = await launchChromium();
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const address = server.address();
    if (!address || typeof address === 'string') throw new Error('the server has no port');

    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
    const body = page.locator('body[data-compiles]');
    await Promise.race([
      crash,
      page.goto(`http://127.0.0.1:${address.port}/`).then(() => body.waitFor()),
    ]);

    if ((await body.getAttribute('data-compiles')) !== 'false') {
      throw new Error('the policy does not stop new Function');
    }
    const violations = await body.getAttribute('data-violations');
    if (violations !== 'eval') {
      throw new Error(`only the probe may break the policy; the page saw: ${violations}`);
    }
    return { version: browser.version(), output: (await body.textContent()) ?? '' };
  } finally {
    await browser.close();
    server.close();
  }
}
