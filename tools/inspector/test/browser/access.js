// Keyboards, screen readers, phones, dark mode, and hosting.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/main.js', import.meta.url));

/** The lowest WCAG contrast of any text on the page against what is behind it. */
function lowestContrast() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const paint = (color) => {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  };
  const luminance = () => {
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map((value) =>
      value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const paintBehind = (element) => {
    if (element.parentElement) paintBehind(element.parentElement);
    paint(getComputedStyle(element).backgroundColor);
  };
  const ratios = [...document.querySelectorAll('body *')]
    .filter((each) => each.checkVisibility() && each.children.length === 0 && each.textContent)
    .map((element) => {
      paintBehind(element);
      const behind = luminance();
      paint(getComputedStyle(element).color);
      return Math.max(behind / luminance(), luminance() / behind);
    });
  return Math.min(...ratios);
}

export const access = {
  async 'the keyboard alone picks an example and walks both panes'(open) {
    const user = await open();
    const { page } = user;
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const active = async (id) =>
      page.locator(`#${await page.getAttribute(`#${id}`, 'aria-activedescendant')}`);
    await press('Tab', 'ArrowDown');
    await user.expectVerdict('Valid');
    for (let tabs = 0; tabs < 20 && (await user.focused()) !== 'tree'; tabs++) await press('Tab');
    await press('ArrowDown', 'ArrowRight');
    assert.match(await (await active('tree')).innerText(), /alg \(1\)/);
    assert.deepEqual(await user.lit('selected'), [4, 5]);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowDown');
    assert.equal(await user.row(/^protected/).getAttribute('aria-expanded'), 'false');
    assert.match(await (await active('tree')).innerText(), /unprotected/);
    await press('Tab', 'ArrowRight');
    assert.equal(await (await active('bytes')).getAttribute('aria-label'), '04, byte 7, kid (4)');
    await press('End');
    assert.equal(await user.row(/^signature/).getAttribute('aria-selected'), 'true');
  },

  async 'the keyboard alone issues a token, and gets its place back'(open) {
    const user = await open();
    for (const key of ['Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Enter']) {
      await user.page.keyboard.press(key);
    }
    await user.page.waitForSelector('dialog', { state: 'hidden' });
    await user.expectVerdict('Valid');
    assert.equal(await user.focused(), 'open-issuing');
  },

  async 'a screen reader gets a name for every control, and the verdict as a status'(open) {
    const user = await open();
    await user.page.selectOption('#examples', { index: 1 });
    await user.page.click('summary');
    await user.expectVerdict('Valid');
    const session = await user.page.context().newCDPSession(user.page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const controls = nodes.filter(({ role }) =>
      /^(button|textbox|combobox|checkbox|link|tree|treeitem|grid)$/.test(role?.value),
    );
    assert.ok(controls.length > 50);
    assert.deepEqual(
      controls.filter(({ name }) => !name?.value),
      [],
    );
    assert.match(await user.page.getByRole('status').innerText(), /^Valid/);
  },

  async 'nothing overflows sideways at 375 px, and a tap selects'(open) {
    const user = await open({ viewport: { width: 375, height: 667 }, hasTouch: true });
    const { page } = user;
    const overflowing = () =>
      page.$$eval('html, #tree, #bytes, #detail, .card, #verdict', (elements) =>
        elements.filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.id || e.tagName),
      );
    await page.tap('summary');
    for (const example of [
      'A.3 Signed CWT',
      'B Two Layers of Recipient Information',
      'ML-DSA-87',
    ]) {
      await page.selectOption('#examples', example);
      await user.expectVerdict('Valid');
      await page.getByRole('treeitem').last().tap();
      assert.notDeepEqual(await user.lit('selected'), []);
      assert.deepEqual(await overflowing(), [], example);
    }
    await page.tap('#open-issuing');
    assert.deepEqual(await overflowing(), []);
  },

  async 'light and dark differ, and all text in both has a contrast of 4.5'(open) {
    const backgrounds = new Set();
    for (const colorScheme of ['light', 'dark']) {
      const user = await open({ colorScheme });
      await user.page.selectOption('#examples', { index: 1 });
      for (const [now, title] of [
        ['2015-10-05', 'Valid'],
        ['', 'Not valid'],
        ['?', 'Not verified'],
      ]) {
        await user.fill({ now });
        await user.expectVerdict(title);
        await user.row(/^exp/).click();
        const contrast = await user.page.evaluate(lowestContrast);
        assert.ok(contrast >= 4.5, `${colorScheme}, ${title}: ${contrast}`);
      }
      backgrounds.add(await user.page.$eval('body', (e) => getComputedStyle(e).backgroundColor));
    }
    assert.equal(backgrounds.size, 2);
  },

  async 'the policy stops the page and its worker from calling even their own server'(open) {
    const user = await open();
    const policy = await user.page.getAttribute('meta[http-equiv]', 'content');
    assert.match(policy, /^default-src 'none'; script-src 'self';/);
    assert.doesNotMatch(policy, /connect-src|unsafe-/);
    await user.page.selectOption('#examples', { index: 1 });
    await user.expectVerdict('Valid');
    const call = (url) =>
      fetch(url).then(
        () => 'sent',
        () => 'blocked',
      );
    assert.equal(await user.page.workers().at(-1).evaluate(call, user.page.url()), 'blocked');
    assert.equal(await user.page.evaluate(call, user.page.url()), 'blocked');
    // This also shows that the watch on every other case can see a violation.
    await user.page.waitForFunction(() => true);
    assert.ok(user.faults.splice(0).includes('CSP: connect-src'));
  },

  async '--out writes a page that needs no server, and overwrites no other'(open) {
    const folder = mkdtempSync(join(tmpdir(), 'inspector-'));
    const index = join(folder, 'index.html');
    const write = () => execFileSync(process.execPath, [MAIN, '--out', folder], { stdio: 'pipe' });
    try {
      writeFileSync(index, 'mine');
      assert.throws(write, /has an index\.html of its own/);
      assert.equal(readFileSync(index, 'utf8'), 'mine');
      rmSync(index);
      write();
      const user = await open({}, pathToFileURL(index).href);
      await user.page.selectOption('#examples', { index: 1 });
      await user.expectVerdict('Valid');
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
