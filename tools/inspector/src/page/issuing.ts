// The dialog that issues a sample token.
import type { Form } from '../protocol.ts';
import { find } from './dom.ts';
import { Engine } from './engine.ts';

const HOUR = 3_600_000;

function sampleClaims(): string {
  const date = (offset: number) => new Date(Date.now() + offset).toISOString().replace(/\.\d+/, '');
  const claims = {
    iss: 'https://issuer.example',
    sub: 'device-7',
    aud: 'https://api.example',
    iat: date(0),
    exp: date(HOUR),
  };
  return JSON.stringify(claims, undefined, 2);
}

/** Wires up the dialog. `fill` gets the token with its key. */
export function offerIssuing(fill: (form: Form) => void): void {
  const engine = new Engine();
  const dialog = find('issuing', HTMLDialogElement);
  const claims = find('claims', HTMLTextAreaElement);
  const progress = find('issue-status', HTMLParagraphElement);
  let offered = '';

  find('open-issuing', HTMLButtonElement).addEventListener('click', () => {
    // The dates are renewed, unless the claims have been edited.
    if (claims.value === offered) claims.value = offered = sampleClaims();
    progress.textContent = '';
    dialog.showModal();
  });
  dialog.addEventListener('close', () => engine.cancel());
  find('cancel', HTMLButtonElement).addEventListener('click', () => dialog.close());
  find('issue', HTMLButtonElement).addEventListener('click', () => {
    const algorithm = find('algorithm', HTMLSelectElement).value;
    progress.className = 'note';
    progress.textContent = 'Issuing…';
    engine.run({ kind: 'issue', claims: claims.value, algorithm }, (reply) => {
      if (reply.kind === 'failed') {
        progress.className = 'error';
        progress.textContent = reply.reason;
      } else if (reply.kind === 'issued') {
        dialog.close();
        fill(reply.form);
      }
    });
  });
}
