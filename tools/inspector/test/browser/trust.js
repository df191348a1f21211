// Certificates, CRLs and status lists.
import { createCwt, createRegistry, ES256, generateKey, keyToJwk } from '@x/cose';
import { createStatusList, createStatusListIssuer, statusClaim } from '@x/cwt-status';
import { hex, readJson } from './driver.js';

const { message, leaf, root, unrelated, clear, revoking, time } = readJson('revocation.json');

export const trust = {
  async 'a certificate that is only a key is said to be unchecked, and expired'(open) {
    const user = await open();
    await user.fill({ message, key: leaf, now: time });
    await user.expectVerdict('Valid', /served only as a key, and was not checked\./);
    await user.fill({ now: '2200-01-01' });
    await user.expectVerdict('Valid', /was not checked: it expired at/);
  },

  async 'CRLs clear or revoke a chain, and decide nothing for another'(open) {
    const user = await open();
    await user.fill({ message, trustAnchors: root, crls: clear, now: time });
    await user.expectVerdict('Valid');
    await user.fill({ crls: revoking });
    await user.expectVerdict('Not valid', /ERR_X509_REVOKED/);
    await user.fill({ crls: unrelated });
    await user.expectVerdict('Not verified', /ERR_X509_REVOCATION_UNKNOWN/);
    await user.fill({ crls: revoking, trustAnchors: '', key: leaf });
    await user.expectVerdict('Not verified', /CRLs: .*trust anchors/);
  },

  async 'a status list clears or revokes a token, and without one it is said to be unchecked'(
    open,
  ) {
    const key = await generateKey(ES256);
    const uri = 'https://as.example/1';
    const issueList = createStatusListIssuer({ algorithm: ES256, key, expiresIn: '1h' });
    const list = createStatusList({ size: 8 });
    const token = await createCwt(statusClaim({ idx: 3, uri }), key, {
      registry: createRegistry(ES256),
    });
    const user = await open();
    await user.fill({ message: hex(token), key: JSON.stringify(keyToJwk(key)) });
    await user.expectVerdict('Valid', /it may be revoked/);
    await user.fill({ statusLists: hex(await issueList(list, { uri })) });
    await user.expectVerdict('Valid', /not revoked/);
    await user.fill({ statusLists: hex(await issueList(list, { uri: `${uri}0` })) });
    await user.expectVerdict('Not verified', /ERR_STATUS_UNAVAILABLE/);
    list.set(3, 1);
    await user.fill({ statusLists: hex(await issueList(list, { uri })) });
    await user.expectVerdict('Not valid', /ERR_STATUS_REVOKED/);
  },
};
