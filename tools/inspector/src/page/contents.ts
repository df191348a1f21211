// The claims or the payload.
import type { Claim, Report } from '../protocol.ts';
import { create, find } from './dom.ts';

const MEANINGS = new Map([
  ['iss', 'Issuer'],
  ['sub', 'Subject'],
  ['aud', 'Audience'],
  ['exp', 'Expires'],
  ['nbf', 'Not before'],
  ['iat', 'Issued at'],
  ['cti', 'Token ID'],
  ['cnf', 'Confirmation key'],
]);

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeStyle: 'long' });

function drawClaim({ name, meaning, value = '', members, seconds }: Claim, depth = 0): HTMLElement {
  const date = new Date((seconds ?? NaN) * 1000);
  const note = (text: string | undefined) => (text ? create('span', { class: 'note' }, text) : '');
  const known = depth === 0 ? (meaning ?? MEANINGS.get(name)) : undefined;
  const term = create('dt', {}, create('bdi', {}, name), ' ', note(known));
  if (members) {
    const list = create('dl', {}, ...members.map((member) => drawClaim(member, depth + 1)));
    return create('div', { class: 'nested' }, term, create('dd', {}, list));
  }
  return create(
    'div',
    {},
    term,
    create(
      'dd',
      {},
      create('code', { dir: 'ltr' }, value),
      ' ',
      note(Number.isNaN(date.getTime()) ? undefined : DATE.format(date)),
    ),
  );
}

/** Shows what a message carries. It is called verified only beside the verdict "Valid". */
export function showContents({ contents, payload, outcome }: Report): void {
  const { claims, preview, note = '' } = contents ?? {};
  const valid = outcome.state === 'valid';
  const save = find('save', HTMLAnchorElement);
  URL.revokeObjectURL(save.href);
  save.href = payload ? URL.createObjectURL(payload) : '';
  save.hidden = !payload;

  find('contents', HTMLElement).hidden = !contents;
  find('contents-title', HTMLHeadingElement).textContent = claims ? 'Claims' : 'Payload';
  find('contents-note', HTMLSpanElement).textContent = note;
  const badge = find('trust', HTMLSpanElement);
  badge.textContent = valid ? 'from a valid message' : 'not verified';
  badge.dataset.state = valid ? 'valid' : 'unverified';
  find('carried', HTMLDivElement).replaceChildren(
    claims
      ? create('dl', {}, ...claims.map((claim) => drawClaim(claim)))
      : create('pre', {}, preview ?? ''),
  );
}
