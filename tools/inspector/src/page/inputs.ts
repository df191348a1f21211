// The message, the key and the options.
import { TYPE_NAMES } from '@x/cose-inspect';
import { LABELS, type FieldName, type Form } from '../protocol.ts';
import { choice, flag, line, source, transferred, type Control } from './controls.ts';
import { create, find } from './dom.ts';

function createControls(): Record<FieldName, Control> {
  const keyFormat = choice('keyFormat', {
    '': 'Any key format',
    hex: 'Secret, as hex',
    base64url: 'Secret, as base64',
    binary: 'Secret, as it is',
  });
  const aadFormat = choice('aadFormat', { '': 'Hex', base64url: 'Base64', binary: 'As it is' });
  const payloadFormat = choice('payloadFormat', {
    '': 'As it is',
    hex: 'Hex',
    base64url: 'Base64',
  });
  return {
    message: source('message', "Paste hex, base64 or a QR code's text, or drop a file"),
    select: choice('select', {}),
    key: source('key', 'JWK, COSE_Key, a key set, PEM, DER or a certificate', keyFormat),
    keyFormat,
    audience: line('audience', 'Who you are, for a token with aud'),
    anyAudience: flag('anyAudience'),
    issuer: line('issuer', 'Any'),
    now: line('now', 'Now, or 2030-01-31T12:00:00Z'),
    externalAad: source('externalAad', 'Authenticated, but not sent', aadFormat),
    aadFormat,
    detachedPayload: source('detachedPayload', 'For a message without its own', payloadFormat),
    payloadFormat,
    trustAnchors: source('trustAnchors', 'Root certificates, for a message with x5chain'),
    crls: source('crls', 'PEM or DER, of each CA below the anchor'),
    leafCertificate: source('leafCertificate', 'With its issuers, if the headers lack them'),
    keyUsage: choice('keyUsage', {
      '': 'digitalSignature',
      nonRepudiation: 'nonRepudiation',
      keyEncipherment: 'keyEncipherment',
      keyAgreement: 'keyAgreement',
    }),
    statusLists: source('statusLists', "The list's token, signed under the key or anchors"),
    senderKeys: source('senderKeys', 'The public key of a static ECDH sender'),
    type: choice('type', { '': 'From its tag or shape', ...TYPE_NAMES }),
    baseIv: line('baseIv', 'Hex, for a Partial IV'),
    understoodLabels: line('understoodLabels', 'Labels, with commas between'),
    allowUnauthenticated: flag('allowUnauthenticated'),
    allowTaggedDates: flag('allowTaggedDates'),
    allowWeak: flag('allowWeak'),
  };
}

const OPTION_GROUPS: Readonly<Record<string, readonly FieldName[]>> = {
  lines: ['audience', 'issuer', 'now', 'type', 'baseIv', 'understoodLabels', 'keyUsage'],
  sources: [
    'externalAad',
    'detachedPayload',
    'trustAnchors',
    'crls',
    'leafCertificate',
    'statusLists',
    'senderKeys',
  ],
  flags: ['anyAudience', 'allowUnauthenticated', 'allowTaggedDates', 'allowWeak'],
};

const NAMES = Object.keys(LABELS).filter((name): name is FieldName => name in LABELS);

/** The page's inputs. `onChange` is called, at once, for every change to any of them. */
export class Inputs {
  readonly #controls = createControls();
  readonly #options = find('options', HTMLDetailsElement);
  readonly #onChange: () => void;
  /** The input that the choices on offer were found in. */
  #chosenFrom: Form['message'];
  #choices = '';

  constructor(onChange: () => void) {
    const controls = this.#controls;
    this.#onChange = onChange;
    find('sources', HTMLDivElement).append(controls.message.element, controls.key.element);
    find('choice', HTMLDivElement).append(controls.select.element);
    for (const [group, names] of Object.entries(OPTION_GROUPS)) {
      const elements = names.map((name) => controls[name].element);
      this.#options.append(create('div', { class: group }, ...elements));
    }
    find('inputs', HTMLElement).addEventListener('input', () => this.#changed());
    find('reset', HTMLButtonElement).addEventListener('click', () => {
      this.fill({});
      this.focus('message');
    });
    this.#catchStrays();
  }

  read(): Form {
    const form: Partial<Record<FieldName, string | File>> = {};
    for (const name of NAMES) {
      const value = this.#controls[name].get();
      if (value !== undefined) form[name] = value;
    }
    return form;
  }

  /** Sets every input, so that nothing is left over from before. */
  fill(form: Form): void {
    for (const name of NAMES) this.#controls[name].set(form[name]);
    this.#changed();
  }

  focus(name: FieldName): void {
    const control = this.#controls[name];
    if (this.#options.contains(control.element)) this.#options.open = true;
    control.focus();
  }

  /** Offers the messages that were found in the input. */
  offer(choices: readonly string[] = []): void {
    if (choices.join('\n') === this.#choices) return;
    this.#choices = choices.join('\n');
    find('choice', HTMLDivElement).hidden = choices.length === 0;
    find('select', HTMLSelectElement).replaceChildren(
      create('option', { value: '' }, 'Choose…'),
      ...choices.map((text, at) => create('option', { value: at + 1 }, text)),
    );
  }

  #changed(): void {
    // A number means nothing in another input.
    const message = this.#controls.message.get();
    if (message !== this.#chosenFrom) this.#controls.select.set(undefined);
    this.#chosenFrom = message;
    const form = this.read();
    const names = Object.values(OPTION_GROUPS).flatMap((group) => group.filter((n) => n in form));
    find('options-set', HTMLSpanElement).replaceChildren(
      ...names.map((name) => create('span', { class: 'badge' }, LABELS[name])),
    );
    this.#onChange();
  }

  /** What is dropped or pasted outside every input is the message. */
  #catchStrays(): void {
    const take = (event: Event, data: DataTransfer | null): void => {
      const value = transferred(data);
      const inInput = event.target instanceof Element && event.target.matches('input, textarea');
      if (event.defaultPrevented || (inInput && typeof value === 'string')) return;
      event.preventDefault();
      if (value === undefined || document.querySelector('dialog[open]')) return;
      this.#controls.message.set(value);
      this.#changed();
    };
    const mark = (target: EventTarget | null): void => {
      document.querySelector('.dropping')?.classList.remove('dropping');
      if (!(target instanceof Element)) return;
      (target.closest('.source') ?? this.#controls.message.element).classList.add('dropping');
    };
    document.addEventListener('paste', (event) => take(event, event.clipboardData));
    document.addEventListener('dragover', (event) => {
      event.preventDefault();
      mark(event.target);
    });
    document.addEventListener('dragleave', () => mark(null));
    document.addEventListener('drop', (event) => {
      mark(null);
      take(event, event.dataTransfer);
    });
  }
}
