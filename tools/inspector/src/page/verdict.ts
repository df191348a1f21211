import { LABELS, type FieldName, type Outcome } from '../protocol.ts';
import { create, find } from './dom.ts';

const TITLES: Readonly<Record<Outcome['state'], string>> = {
  empty: 'No message yet',
  pending: 'Checking…',
  unreadable: 'Cannot be read',
  unverified: 'Not verified',
  valid: 'Valid',
  invalid: 'Not valid',
};

const WELCOME = 'Paste or drop a COSE message or CWT, pick an example, or issue a sample token.';
const MAX_LINES = 6;

function paragraphs(lines: readonly string[], kind: string): HTMLElement[] {
  const rest = lines.length - MAX_LINES;
  return [...lines.slice(0, MAX_LINES), ...(rest > 0 ? [`And ${rest} more.`] : [])].map((text) =>
    create('p', { class: kind }, text),
  );
}

/** Shows an outcome, with a way to the input that it is about. */
export function showOutcome(outcome: Outcome, goTo: (field: FieldName) => void): void {
  const { state, reasons, cautions = [], code, field } = outcome;
  const status = find('status', HTMLDivElement);
  find('verdict', HTMLElement).dataset.state = state;
  status.ariaBusy = String(state === 'pending');
  status.replaceChildren(
    create('h2', {}, TITLES[state], ' ', code ? create('code', {}, code) : ''),
    ...paragraphs(state === 'empty' ? [WELCOME] : reasons, 'reason'),
    ...paragraphs(cautions, 'caution'),
  );
  const button = find('remedy', HTMLButtonElement);
  button.hidden = field === undefined;
  button.textContent = field ? `Go to “${LABELS[field]}”` : '';
  button.onclick = field ? () => goTo(field) : null;
}
