// Making and finding elements. Text only ever enters the page as text nodes.

type Attributes = Readonly<Record<string, string | number>>;

/** A new element. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** The element of index.html with this id. */
export function find<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`the page has no ${type.name} #${id}`);
}

/** The `data-index` of the element that an event happened in. */
export function indexAt({ target }: Event): number | undefined {
  const index = target instanceof Element && target.closest('[data-index]');
  return index ? Number(index.getAttribute('data-index')) : undefined;
}

/** Scrolls a pane, and not the page, until an element in it shows. */
export function scrollWithin(pane: HTMLElement, element: Element | undefined): void {
  if (!element) return;
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.top < outer.top) pane.scrollTop -= outer.top - inner.top;
  else if (inner.bottom > outer.bottom) pane.scrollTop += inner.bottom - outer.bottom;
}

/** A size in words. */
export function byteCount(size: number): string {
  return `${size.toLocaleString('en')} ${size === 1 ? 'byte' : 'bytes'}`;
}
