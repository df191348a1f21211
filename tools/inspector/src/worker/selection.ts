// Which of the messages in a document the verdict is about.
import { describeMessage, TYPE_NAMES } from '@x/cose-inspect';
import type { DescribeOptions, Description, DocumentDescription } from '@x/cose-inspect';
import type { Form } from '../protocol.ts';

/** A message to be judged. */
export interface Selection {
  readonly bytes: Uint8Array;
  readonly description: Description;
  /** What a valid verdict leaves out. */
  readonly cautions: readonly string[];
}

/** The name of each message, if there is a choice to make. */
export function choicesIn({ format, messages }: DocumentDescription): string[] {
  if (format !== 'cbor' && messages.length < 2) return [];
  return messages.map(({ number, type, path }) => {
    const name = type ? TYPE_NAMES[type] : 'COSE message';
    return `${number}: ${name}${path && ` at ${path}`}`;
  });
}

/** The message that was chosen, or else the input itself. One in a document is never guessed. */
export function selectionIn(
  { select }: Form,
  bytes: Uint8Array,
  document: DocumentDescription,
  options: DescribeOptions,
): Selection | undefined {
  const chosen = document.messages[Number(select) - 1];
  if (chosen && chosen.bytes.length < bytes.length) {
    return {
      bytes: chosen.bytes,
      description: describeMessage(chosen.bytes, options),
      cautions: [`only message ${chosen.number} was checked, and nothing around it`],
    };
  }
  return document.format === 'cbor' ? undefined : { bytes, description: document, cautions: [] };
}
