// From flags to what a chain of certificates is validated against.
import type { JudgeOptions } from '@x/cose-inspect';
import { Failure } from '../failure.ts';
import type { Flags } from '../program/flag-values.ts';
import type { Session } from '../session.ts';
import { loadAnchors, loadCertificates } from './files.ts';

/** Refuses the flags that mean nothing without anchors. */
function refuseChainFlags(flags: Flags): void {
  if (flags.cert) throw new Failure('--cert trusts nothing: add --trust FILE, or use --key');
  if (flags.leaf !== undefined) {
    throw new Failure('--leaf trusts nothing: add --trust FILE, or use --key');
  }
  const checks = {
    '--crl': flags.crl,
    '--key-usage': flags.keyUsage,
    '--purpose': flags.purpose,
    '--understand-extension': flags.understandExtension,
  };
  for (const [name, value] of Object.entries(checks)) {
    if (value) throw new Failure(`${name} would check nothing here: add --trust FILE`);
  }
}

/** The options of certificates that the flags give: none without `--trust`. */
export async function loadChainOptions(session: Session): Promise<Partial<JudgeOptions>> {
  const { flags } = session;
  if (!flags.trust) {
    refuseChainFlags(flags);
    return {};
  }
  const { leaf } = flags;
  return {
    ...(await loadAnchors(session)),
    certificates: await loadCertificates(session, flags.cert),
    leafCertificate: leaf === undefined ? undefined : await loadCertificates(session, [leaf]),
    keyUsage: flags.keyUsage,
    extendedKeyUsage: flags.purpose,
    understoodExtensions: flags.understandExtension,
  };
}
