// The page, as a user handles it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const readJson = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

/** A vector of a specification, with its first key. */
export function vector(file, name) {
  const found = readJson(`../../../../vectors/${file}.json`).vectors.find((v) => v.name === name);
  return { ...found, key: found.keys[0][0], bytes: Buffer.from(found.message, 'hex') };
}

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Opens the page, and records whatever it must never do. */
export async function openPage(browser, url, options) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 1100 }, ...options });
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const page = await context.newPage();
  const faults = [];
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => faults.push(`error: ${error.message}`));
  await page.exposeFunction('reportViolation', (directive) => faults.push(`CSP: ${directive}`));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (e) => window.reportViolation(e.violatedDirective)),
  );
  await page.goto(url);
  context.on('request', (request) => {
    if (!/^(blob|data):/.test(request.url())) faults.push(`request: ${request.url()}`);
  });

  const user = {
    page,
    faults,
    close: () => context.close(),
    row: (name) => page.getByRole('treeitem', { name }).first(),
    text: (selector) => page.locator(selector).innerText(),
    focused: () => page.evaluate(() => document.activeElement.id),

    /** The offsets of the bytes that are hovered or selected. */
    lit: (kind) =>
      page.$$eval(`[role=gridcell].${kind}`, (cells) => cells.map((c) => Number(c.dataset.index))),

    async paste(text, selector) {
      await page.evaluate((value) => navigator.clipboard.writeText(value), text);
      await page.click(selector);
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.press('ControlOrMeta+v');
    },

    async drop(bytes, name, selector) {
      const dataTransfer = await page.evaluateHandle(
        ([content, fileName]) => {
          const data = new DataTransfer();
          data.items.add(new File([new Uint8Array(content)], fileName));
          return data;
        },
        [[...bytes], name],
      );
      await page.dispatchEvent(selector, 'drop', { dataTransfer });
    },

    async pick(bytes, label) {
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: `Open file: ${label}` }).click();
      const file = { name: 'picked', mimeType: 'application/cose', buffer: Buffer.from(bytes) };
      await (await chooser).setFiles(file);
    },

    async fill(fields) {
      await page.$eval('#options', (options) => (options.open = true));
      for (const [id, value] of Object.entries(fields)) await page.fill(`#${id}`, value);
    },

    /** Waits for the verdict, and checks its title and its words. */
    async expectVerdict(title, pattern = /./) {
      await page.waitForSelector('#verdict:not([data-state=pending])');
      const text = await user.text('#status');
      assert.match(text, new RegExp(`^${title}\\b`));
      assert.match(text, pattern);
    },
  };
  return user;
}
