// The specifications' examples, with the keys and options that open them.
import { decode, encode, toHex } from '@x/cbor-canonical';
import { readMessageBytes } from '@x/cose-inspect';
import draft01 from '../../../../vectors/draft01.json' with { type: 'json' };
import jsms from '../../../../vectors/jsms.json' with { type: 'json' };
import rfc8392 from '../../../../vectors/rfc8392.json' with { type: 'json' };
import rfc9052 from '../../../../vectors/rfc9052.json' with { type: 'json' };
import rfc9964 from '../../../../vectors/rfc9964.json' with { type: 'json' };
import type { Form } from '../protocol.ts';
import { create, find } from './dom.ts';

interface Vector {
  readonly name: string;
  readonly title: string;
  readonly message: string;
  readonly keys: readonly (readonly string[])[];
  readonly options: {
    readonly audience?: string;
    readonly now?: { readonly seconds: number };
    readonly externalAad?: { readonly hex: string };
    readonly baseIv?: { readonly hex: string };
    readonly senderKeys?: readonly { readonly key: string }[];
    readonly understoodLabels?: readonly string[];
    readonly kdfContext?: unknown;
  };
}

type Example = readonly [title: string, form: Form];

function keySet(keys: readonly string[]): string {
  if (keys.length < 2) return keys.join('');
  return toHex(encode(keys.map((hex) => decode(readMessageBytes(hex)))));
}

function fromVectors(vectors: readonly Vector[]): Example[] {
  // The page has no inputs for a KDF context.
  const usable = vectors.filter(({ options }) => !options.kdfContext);
  return usable.map(({ name, title, message, keys, options }) => [
    `${name} ${title.replace(/^Example /, '')}`,
    {
      message,
      key: keySet(keys.flat()),
      audience: options.audience,
      now: options.now && new Date(options.now.seconds * 1000).toISOString().replace('.000', ''),
      externalAad: options.externalAad?.hex,
      baseIv: options.baseIv?.hex,
      senderKeys: keySet(options.senderKeys?.map(({ key }) => key) ?? []),
      understoodLabels: options.understoodLabels?.join(', '),
    },
  ]);
}

const json = (value: unknown): string => JSON.stringify(value, undefined, 2);

const GROUPS: Readonly<Record<string, readonly Example[]>> = {
  'Tokens (RFC 8392)': fromVectors(rfc8392.vectors),
  'Messages (RFC 9052)': fromVectors(rfc9052.vectors),
  'Post-quantum signatures (RFC 9964)': rfc9964.examples.map(({ name, sign1, key }) => [
    name,
    { message: sign1, key },
  ]),
  'Historic formats': [
    ...draft01.examples
      .filter(({ opensWith }) => opensWith.length > 0)
      .map(({ name, hex }): Example => [
        `2015 draft, ${name}`,
        { message: hex, key: json(draft01.keys.keyWrap) },
      ]),
    ...jsms.examples
      .filter(({ name }) => name === 'authenticated')
      .map(({ name, message }): Example => [
        `JSMS, ${name}`,
        { message: json(message), key: json(jsms.keys.symmetric) },
      ]),
  ],
};

/** Fills the list of examples. It names one only for as long as the inputs hold it. */
export function offerExamples(fill: (form: Form) => void): { forget(): void } {
  const select = find('examples', HTMLSelectElement);
  const forms = new Map(Object.values(GROUPS).flat());
  for (const [label, examples] of Object.entries(GROUPS)) {
    const options = examples.map(([title]) => create('option', { value: title }, title));
    select.append(create('optgroup', { label }, ...options));
  }
  select.addEventListener('change', () => {
    const title = select.value;
    fill(forms.get(title) ?? {});
    select.value = title;
  });
  return { forget: () => (select.value = '') };
}
