// The kinds of input on the page.
import { escapeControls } from '@x/cose-inspect';
import { LABELS, type FieldName } from '../protocol.ts';
import { byteCount, create } from './dom.ts';

/** An input. Each change that the user makes to it bubbles as an `input` event. */
export interface Control {
  readonly element: HTMLElement;
  get(): string | File | undefined;
  set(value: string | File | undefined): void;
  focus(): void;
}

/** A text box is slow with more characters than this, so longer text is held like a file. */
const MAX_TYPED = 50_000;

// A spell checker may send what it checks to a server, and form memory would keep keys on disk.
const PRIVATE = { spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off', dir: 'ltr' };

function labelled(name: FieldName, input: HTMLInputElement | HTMLSelectElement): Control {
  input.id = name;
  const label = create('label', { for: name }, LABELS[name]);
  return {
    element: create('div', { class: 'field' }, label, input),
    get: () => input.value || undefined,
    set: (value) => (input.value = typeof value === 'string' ? value : ''),
    focus: () => input.focus(),
  };
}

/** One line of text. */
export function line(name: FieldName, placeholder: string): Control {
  return labelled(name, create('input', { type: 'text', placeholder, ...PRIVATE }));
}

/** One of several values. The first, whose value is empty, is the default. */
export function choice(name: FieldName, choices: Readonly<Record<string, string>>): Control {
  const options = Object.entries(choices).map(([value, text]) => create('option', { value }, text));
  return labelled(name, create('select', { autocomplete: 'off' }, ...options));
}

/** A check box. */
export function flag(name: FieldName): Control {
  const input = create('input', { type: 'checkbox', id: name, autocomplete: 'off' });
  return {
    element: create('label', { class: 'flag' }, input, LABELS[name]),
    get: () => (input.checked ? 'on' : undefined),
    set: (value) => (input.checked = value !== undefined),
    focus: () => input.focus(),
  };
}

/** What was dropped or pasted: a file, or else text. */
export function transferred(data: DataTransfer | null): string | File | undefined {
  const text = data?.getData('text/plain') ?? '';
  return (
    data?.files[0] ?? (text.length > MAX_TYPED ? new File([text], 'Long text') : text || undefined)
  );
}

/** Text or a file, which can be typed, pasted, dropped or picked. */
export function source(name: FieldName, placeholder: string, format?: Control): Control {
  const label = LABELS[name];
  const box = create('textarea', { id: name, placeholder, ...PRIVATE });
  const picker = create('input', { type: 'file', hidden: '' });
  const button = (text: string, what: string) =>
    create('button', { type: 'button', class: 'quiet', 'aria-label': `${text}: ${what}` }, text);
  const open = button('Open file', label);
  const clear = button('Clear', label);
  const chip = create('p', { class: 'file', role: 'group', 'aria-label': label, tabindex: 0 });
  const tools = create('div', { class: 'tools' }, format?.element ?? '', open, clear, picker);
  const head = create('div', { class: 'head' }, create('label', { for: name }, label), tools);
  const element = create('div', { class: 'source', id: `${name}-source` }, head, box, chip);

  let file: File | undefined;
  const focus = () => (file ? chip : box).focus();
  const set: Control['set'] = (value) => {
    file = value instanceof File ? value : undefined;
    box.value = typeof value === 'string' ? value : '';
    box.hidden = file !== undefined;
    chip.hidden = file === undefined;
    chip.replaceChildren(
      create('strong', {}, escapeControls(file?.name ?? '')),
      file ? byteCount(file.size) : '',
    );
  };
  const take: Control['set'] = (value) => {
    set(value);
    focus();
    element.dispatchEvent(new Event('input', { bubbles: true }));
  };
  set(undefined);

  open.addEventListener('click', () => picker.click());
  clear.addEventListener('click', () => take(undefined));
  picker.addEventListener('change', () => {
    if (picker.files?.[0]) take(picker.files[0]);
    picker.value = '';
  });
  element.addEventListener('paste', (event) => {
    const value = transferred(event.clipboardData);
    if (value === undefined || (typeof value === 'string' && event.target === box)) return;
    event.preventDefault();
    take(value);
  });
  element.addEventListener('drop', (event) => {
    event.preventDefault();
    const value = transferred(event.dataTransfer);
    if (value !== undefined) take(value);
  });
  return { element, set, focus, get: () => file ?? (box.value || undefined) };
}
