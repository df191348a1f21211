// The bytes of a message, as an ARIA grid that draws one page at a time.
import { toHex } from '@x/cbor-canonical';
import type { ByteRange } from '@x/cose-inspect';
import { byteCount, create, find, indexAt, scrollWithin } from './dom.ts';
import type { Pointing } from './tree.ts';

const PAGE = 1024;
/** The width in pixels that sixteen bytes and their text need. */
const WIDE = 560;

/** What the grid shows. */
export interface Dump {
  readonly bytes: Uint8Array;
  /** Which field of the message a byte is in; 0 for none. */
  fieldAt(offset: number): number;
}

/** The bytes pane. */
export class Bytes {
  readonly #element = find('bytes', HTMLDivElement);
  readonly #marks = new Map<'hovered' | 'selected', ByteRange | undefined>();
  #dump: Dump = { bytes: new Uint8Array(), fieldAt: () => 0 };
  #cells: (readonly [hex: HTMLElement, text: HTMLElement])[] = [];
  #columns = 16;
  #start = 0;
  #cursor = -1;

  constructor(pointing: Pointing) {
    const element = this.#element;
    const go = (offset: number): void => {
      pointing.select(Math.max(0, Math.min(offset, this.#dump.bytes.length - 1)));
    };
    element.addEventListener('pointerover', (event) => pointing.hover(indexAt(event)));
    element.addEventListener('pointerleave', () => pointing.hover(undefined));
    element.addEventListener('click', (event) => {
      const offset = indexAt(event);
      if (offset !== undefined) go(offset);
    });
    element.addEventListener('focus', () => {
      if (this.#cursor < 0 && element.matches(':focus-visible')) go(0);
    });
    element.addEventListener('keydown', (event) => {
      const step = event.altKey || event.metaKey ? undefined : this.#stepOf(event.key);
      if (step === undefined) return;
      event.preventDefault();
      go(this.#cursor + step);
    });
    find('earlier', HTMLButtonElement).addEventListener('click', () => go(this.#start - PAGE));
    find('later', HTMLButtonElement).addEventListener('click', () => go(this.#start + PAGE));
    new ResizeObserver(() => {
      const columns = element.offsetWidth >= WIDE || element.offsetWidth === 0 ? 16 : 8;
      if (columns === this.#columns) return;
      this.#columns = columns;
      this.#draw();
    }).observe(element);
  }

  show(dump: Dump): void {
    this.#dump = dump;
    this.#start = 0;
    this.#cursor = -1;
    this.#marks.clear();
    this.#draw();
  }

  /** Lights a range of bytes. */
  mark(kind: 'hovered' | 'selected', range: ByteRange | undefined): void {
    this.#marks.set(kind, range);
    const [start, end] = range ?? [0, 0];
    for (const [at, pair] of this.#cells.entries()) {
      const inside = this.#start + at >= start && this.#start + at < end;
      for (const cell of pair) cell.classList.toggle(kind, inside);
    }
  }

  /** Moves the cursor to a byte, which a screen reader then reads with the name of its item. */
  point(offset: number, name: string): void {
    this.#cursor = offset;
    this.reveal([offset, offset + 1]);
    const cell = this.#drawCursor();
    cell?.setAttribute('aria-label', `${cell.textContent}, byte ${offset}, ${name}`);
  }

  /** Brings the start of a range into view, with as much of the rest as fits. */
  reveal([first, end]: ByteRange): void {
    const start = first - (first % PAGE);
    if (start !== this.#start) {
      this.#start = start;
      this.#draw();
    }
    for (const at of [Math.min(end - start, PAGE) - 1, first - start]) {
      scrollWithin(this.#element, this.#cells[at]?.[0]);
    }
  }

  #stepOf(key: string): number | undefined {
    const steps: Readonly<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -this.#columns,
      ArrowDown: this.#columns,
      PageUp: -PAGE,
      PageDown: PAGE,
      Home: -Infinity,
      End: Infinity,
    };
    return steps[key];
  }

  #drawCursor(): HTMLElement | undefined {
    this.#element.querySelector('.cursor')?.classList.remove('cursor');
    const [cell] = this.#cells[this.#cursor - this.#start] ?? [];
    cell?.classList.add('cursor');
    if (cell) this.#element.setAttribute('aria-activedescendant', cell.id);
    else this.#element.removeAttribute('aria-activedescendant');
    return cell;
  }

  #drawByte(offset: number): readonly [HTMLElement, HTMLElement] {
    const byte = this.#dump.bytes.subarray(offset, offset + 1);
    const field = this.#dump.fieldAt(offset);
    const shared = { 'data-index': offset, ...(field > 0 && { 'data-hue': field % 5 }) };
    return [
      create('span', { role: 'gridcell', id: `byte-${offset}`, ...shared }, toHex(byte)),
      create('span', shared, String.fromCharCode(...byte).replace(/[^ -~]/, '·')),
    ];
  }

  #draw(): void {
    const { length } = this.#dump.bytes;
    const start = this.#start;
    const end = Math.min(start + PAGE, length);
    this.#cells = Array.from({ length: end - start }, (_, at) => this.#drawByte(start + at));
    const lines: HTMLElement[] = [];
    for (let offset = start; offset < end; offset += this.#columns) {
      const pairs = this.#cells.slice(offset - start, offset - start + this.#columns);
      const text = create('span', { class: 'text', 'aria-hidden': 'true' });
      text.append(...pairs.map(([, character]) => character));
      const header = create('span', { role: 'rowheader' }, String(offset));
      lines.push(create('div', { role: 'row' }, header, ...pairs.map(([hex]) => hex), text));
    }
    this.#element.style.setProperty('--columns', String(this.#columns));
    this.#element.style.setProperty('--digits', String(String(end).length));
    this.#element.replaceChildren(...lines);
    for (const [kind, range] of this.#marks) this.mark(kind, range);
    this.#drawCursor();
    find('pager', HTMLDivElement).hidden = length <= PAGE;
    find('extent', HTMLSpanElement).textContent =
      length > PAGE ? `${start}–${end - 1} of ${byteCount(length)}` : byteCount(length);
  }
}
