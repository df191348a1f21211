// The textual encoding of DER: RFC 7468.

/** Where a block lies in its text, and what it holds. */
export interface PemBlock {
  readonly start: number;
  /** Past its END line, or else past the last character that can belong to it. */
  readonly end: number;
  /** The base64, for `fromBase64`. It is `undefined` if anything but the END line follows it. */
  readonly body: string | undefined;
}

/** One block for each `opening`, so that a damaged block is never passed over. */
export function blocksBetween(text: string, opening: string, closing: string): PemBlock[] {
  const [preamble = '', ...sections] = text.split(opening);
  let next = preamble.length;
  return sections.map((section) => {
    const start = next;
    next += opening.length + section.length;
    const body = section.slice(0, section.search(/-|$/));
    const bodyEnd = start + opening.length + body.length;
    return section.startsWith(closing, body.length)
      ? { start, end: bodyEnd + closing.length, body }
      : { start, end: bodyEnd, body: undefined };
  });
}

/**
 * The PEM blocks with one label, whatever else the text holds. It takes linear time.
 *
 * @example
 * const list = findPemBlocks(text, 'CERTIFICATE').map(({ body }) => body && fromBase64(body));
 */
export function findPemBlocks(text: string, label: string): PemBlock[] {
  return blocksBetween(text, `-----BEGIN ${label}-----`, `-----END ${label}-----`);
}
