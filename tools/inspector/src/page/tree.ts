// The structure of a message, as an ARIA tree.
import type { Row } from '../protocol.ts';
import { create, find, indexAt, scrollWithin } from './dom.ts';

/** What a view reports of a row or a byte. `undefined` is the pointer leaving. */
export interface Pointing {
  hover(index: number | undefined): void;
  select(index: number): void;
}

const SHORT_HEX = 34;
const SHORT_TEXT = 110;

function shorten(text: string): string {
  const length = text.startsWith("h'") ? SHORT_HEX : SHORT_TEXT;
  return text.length > length + 2 ? `${text.slice(0, length)}…` : text;
}

function drawRow({ name, value, note, warning, depth, field }: Row, index: number): HTMLElement {
  const parts = Object.entries({ name, value, note, warning }).flatMap(([kind, text]) =>
    text === undefined ? [] : [create('bdi', { class: kind, dir: 'ltr' }, shorten(text)), ' '],
  );
  const item = create(
    'div',
    { role: 'treeitem', id: `row-${index}`, 'aria-level': depth + 1, 'data-index': index },
    create('span', { class: 'twisty', 'aria-hidden': 'true' }),
    create('span', {}, ...parts),
  );
  if (field > 0) item.dataset.hue = String(field % 5);
  item.style.setProperty('--depth', String(depth));
  return item;
}

/** The structure pane. */
export class Tree {
  readonly #element = find('tree', HTMLDivElement);
  #rows: readonly Row[] = [];
  #items: HTMLElement[] = [];
  #selected = -1;

  constructor(pointing: Pointing) {
    const element = this.#element;
    element.addEventListener('pointerover', (event) => pointing.hover(indexAt(event)));
    element.addEventListener('pointerleave', () => pointing.hover(undefined));
    element.addEventListener('click', (event) => {
      const index = indexAt(event);
      if (index === undefined) return;
      if (event.target instanceof Element && event.target.matches('.twisty')) this.#toggle(index);
      pointing.select(index);
    });
    element.addEventListener('focus', () => {
      if (this.#selected < 0 && element.matches(':focus-visible')) pointing.select(0);
    });
    element.addEventListener('keydown', (event) => {
      const next = event.altKey || event.metaKey ? undefined : this.#move(event.key);
      if (next === undefined) return;
      event.preventDefault();
      pointing.select(next);
    });
  }

  show(rows: readonly Row[]): void {
    this.#rows = rows;
    this.#items = rows.map(drawRow);
    this.#selected = -1;
    for (const { parent } of rows) this.#items[parent]?.setAttribute('aria-expanded', 'true');
    this.#element.replaceChildren(...this.#items);
    this.#element.removeAttribute('aria-activedescendant');
    this.#element.hidden = rows.length === 0;
  }

  /** Lights a row, or the closed one that hides it. */
  hover(index: number | undefined): void {
    this.#element.querySelector('.hovered')?.classList.remove('hovered');
    let at = index ?? -1;
    while (this.#items[at]?.hidden) at = this.#parentOf(at);
    this.#items[at]?.classList.add('hovered');
  }

  revealHovered(): void {
    scrollWithin(this.#element, this.#element.querySelector('.hovered') ?? undefined);
  }

  select(index: number): void {
    const item = this.#items[index];
    if (!item) return;
    for (let at = this.#parentOf(index); item.hidden && at >= 0; at = this.#parentOf(at)) {
      if (this.#isClosed(at)) this.#toggle(at);
    }
    this.#items[this.#selected]?.removeAttribute('aria-selected');
    this.#selected = index;
    item.ariaSelected = 'true';
    this.#element.setAttribute('aria-activedescendant', item.id);
    scrollWithin(this.#element, item);
  }

  #parentOf(index: number): number {
    return this.#rows[index]?.parent ?? -1;
  }

  #isClosed(index: number): boolean {
    return this.#items[index]?.ariaExpanded === 'false';
  }

  #toggle(index: number): void {
    const item = this.#items[index];
    if (!item?.ariaExpanded) return;
    item.ariaExpanded = String(this.#isClosed(index));
    for (const [at, each] of this.#items.entries()) {
      const parent = this.#parentOf(at);
      each.hidden = this.#isClosed(parent) || this.#items[parent]?.hidden === true;
    }
  }

  /** Acts on a key, and gives the row to select; `undefined` if the key is not the tree's. */
  #move(key: string): number | undefined {
    const at = Math.max(this.#selected, 0);
    const visible = this.#items.flatMap((item, index) => (item.hidden ? [] : index));
    const expanded = this.#items[at]?.ariaExpanded;
    const toggles = key === (expanded === 'true' ? 'ArrowLeft' : 'ArrowRight');
    if (key === 'Enter' || key === ' ' || toggles) {
      this.#toggle(at);
      return at;
    }
    const targets: Readonly<Record<string, number | undefined>> = {
      ArrowDown: visible.find((index) => index > at) ?? at,
      ArrowUp: visible.findLast((index) => index < at) ?? at,
      ArrowRight: at + 1,
      ArrowLeft: Math.max(this.#parentOf(at), 0),
      Home: 0,
      End: visible.at(-1),
    };
    return targets[key];
  }
}
