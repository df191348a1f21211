// The structure beside the bytes, each pointing into the other.
import type { Report, Row } from '../protocol.ts';
import { Bytes } from './bytes.ts';
import { byteCount, create, find } from './dom.ts';
import { Tree } from './tree.ts';

const HINT = 'Point at a line or a byte to see it in the other pane. The arrow keys work in both.';

/** The two panes, and the line under them that tells of the selected item. */
export class Explorer {
  readonly #element = find('explorer', HTMLElement);
  readonly #detail = find('detail', HTMLDivElement);
  #rows: readonly Row[] = [];

  readonly #tree: Tree = new Tree({
    hover: (index) => {
      this.#hover(index);
      this.#revealBytes(index);
    },
    select: (index) => {
      this.#select(index, this.#rows[index]?.range[0] ?? 0);
      this.#revealBytes(index);
    },
  });

  readonly #bytes: Bytes = new Bytes({
    hover: (offset) => {
      this.#hover(offset === undefined ? undefined : this.#rowAt(offset));
      this.#tree.revealHovered();
    },
    select: (offset) => this.#select(this.#rowAt(offset), offset),
  });

  show({ bytes = new Uint8Array(), rows = [], wrappers = [] }: Report): void {
    find('wrappers', HTMLSpanElement).textContent =
      wrappers.length > 0 ? `Unwrapped: ${wrappers.join(', ')}` : '';
    this.#rows = rows;
    this.#element.hidden = bytes.length === 0;
    find('no-structure', HTMLParagraphElement).hidden = rows.length > 0;
    this.#tree.show(rows);
    this.#bytes.show({ bytes, fieldAt: (offset) => rows[this.#rowAt(offset)]?.field ?? 0 });
    this.#detail.replaceChildren(create('span', { class: 'note' }, HINT));
  }

  /** The innermost row that holds a byte. Of rows with the same bytes, it is the outer one. */
  #rowAt(offset: number): number {
    let found = -1;
    let size = Infinity;
    this.#rows.forEach(({ range: [start, end] }, index) => {
      if (offset < start || offset >= end || end - start >= size) return;
      found = index;
      size = end - start;
    });
    return found;
  }

  #pathOf(index: number): string[] {
    const row = this.#rows[index];
    return row ? [...this.#pathOf(row.parent), row.name] : [];
  }

  #hover(index: number | undefined): void {
    this.#tree.hover(index);
    this.#bytes.mark('hovered', this.#rows[index ?? -1]?.range);
  }

  #revealBytes(index: number | undefined): void {
    const row = this.#rows[index ?? -1];
    if (row) this.#bytes.reveal(row.range);
  }

  #select(index: number, offset: number): void {
    const row = this.#rows[index];
    this.#hover(undefined);
    this.#tree.select(index);
    this.#bytes.mark('selected', row?.range);
    this.#bytes.point(offset, row?.name ?? 'unread');
    if (!row) return;
    const [start, end] = row.range;
    const path = this.#pathOf(index).map((name) => create('bdi', { dir: 'ltr' }, name));
    this.#detail.replaceChildren(
      create('span', { class: 'path' }, ...path),
      create('span', { class: 'note' }, `${byteCount(end - start)} at offset ${start}`),
      row.value === undefined ? '' : create('code', { dir: 'ltr' }, row.value),
    );
  }
}
