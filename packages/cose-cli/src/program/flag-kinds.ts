// The kinds of flag, and how their values are parsed. Nothing here may import the library: see run.ts.
import { InvalidArgumentError, Option } from 'commander';

/** The text, if it matches. */
export function matching(pattern: RegExp, text: string, expected: string): string {
  if (pattern.test(text)) return text;
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

/** Parses hex. */
export function hex(text: string): Uint8Array {
  const digits = matching(/^([\da-f]{2})*$/i, text.replace(/^0x|\s/gi, ''), 'pairs of hex digits');
  return new Uint8Array(Buffer.from(digits, 'hex'));
}

/** Parses a number from 0. */
export function amount(text: string): number {
  return Number(matching(/^\d+(\.\d+)?$/, text, 'a number'));
}

/** Parses a whole number from 0. */
export function whole(text: string): number {
  return Number(matching(/^\d+$/, text, 'a whole number'));
}

/** Parses digits as a number, and leaves any other text. */
export function numberOrText(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

/** Parses a rule for several signatures. */
export function policy(text: string): number | string {
  return numberOrText(matching(/^(any|all|[1-9]\d*)$/, text, 'any, all or a count'));
}

/** Parses an object identifier. */
export function oid(text: string): string {
  return matching(/^\d+(\.\d+)+$/, text, 'an object identifier, such as 1.3.6.1.5.5.7.3.3');
}

/** Parses the place of a signer or recipient. */
export function layerPath(text: string): number[] {
  return matching(/^\d+(\.\d+)*$/, text, 'indexes such as 0 or 1.0')
    .split('.')
    .map(Number);
}

/** A flag that is given once. */
export function flag(flags: string, help: string, parse?: (text: string) => unknown): Option {
  const option = new Option(flags, help);
  if (!option.required) return option;
  // Otherwise the last value would win in silence, and a check could be lost.
  return option.argParser((text: string, previous: unknown) => {
    if (previous !== undefined) throw new InvalidArgumentError('The flag can be given only once.');
    return parse ? parse(text) : text;
  });
}

/** A flag that may be repeated. */
export function list(flags: string, help: string, parse = (text: string): unknown => text): Option {
  return new Option(flags, help).argParser((text: string, previous: unknown[] | undefined) => [
    ...(previous ?? []),
    parse(text),
  ]);
}

/** A flag that may be repeated, and takes NAME=VALUE. */
export function pairs(flags: string, help: string): Option {
  return list(flags, help, (text) => {
    const at = matching(/^[^=]+=/, text, 'NAME=VALUE').indexOf('=');
    return [text.slice(0, at), text.slice(at + 1)];
  });
}

/** A flag whose value is one of a few words. */
export function choice(flags: string, help: string, words: readonly string[]): Option {
  const option = flag(flags, help, (text) => {
    if (words.includes(text)) return text;
    throw new InvalidArgumentError(`Allowed choices are ${words.join(', ')}.`);
  });
  // For the help alone: `choices` would replace the parser.
  option.argChoices = [...words];
  return option;
}

/** Puts flags under one heading of the help. */
export function group(heading: string, ...options: readonly (Option | Option[])[]): Option[] {
  return options.flat().map((option) => option.helpGroup(`${heading}:`));
}
