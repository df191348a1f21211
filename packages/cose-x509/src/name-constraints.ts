// RFC 5280 section 4.2.1.10, for directory names, DNS names and mailboxes.
import * as x509 from '@peculiar/asn1-x509';
import { extensionOf, refusal, type Certificate } from './certificate.ts';
import { elementsOf, malformed, parseAs, readDer } from './der.ts';
import { EMAIL_ADDRESS, nameKey } from './names.ts';

/** Names times constraints. Both come from CAs, but a constrained CA is only partly trusted. */
const MAX_COMPARISONS = 65_536;

const FORMS = [
  'directoryName',
  'dNSName',
  'rfc822Name',
  'uniformResourceIdentifier',
  'iPAddress',
  'otherName',
  'x400Address',
  'ediPartyName',
  'registeredID',
] as const;

/** A name or a constraint. It has no text where it cannot be compared. */
interface Comparable {
  readonly form: (typeof FORMS)[number] | undefined;
  readonly text: string | undefined;
}

const HOST = /^(\*?\.)?[\w-]+(\.[\w-]+)*$|^$/;
const MAILBOX = /^([\w!#$%&'*+/=?^`{|}~.-]+@|\.)?[\w-]+(\.[\w-]+)*$/;

function comparable(name: x509.GeneralName): Comparable {
  const { directoryName, dNSName, rfc822Name } = name;
  const form = FORMS.find((each) => name[each] !== undefined);
  if (directoryName) {
    // The same text in a string type that X.509 does not allow would slip past an exclusion.
    const isText = directoryName.every((rdn) => rdn.every(({ value }) => !value.anyValue));
    return { form, text: isText ? nameKey(directoryName) : undefined };
  }
  const text = dNSName ?? rfc822Name;
  const syntax = form === 'dNSName' ? HOST : MAILBOX;
  if (text === undefined || !syntax.test(text)) return { form, text: undefined };
  // Section 7.5: case counts in the local part of a mailbox, and not in a host.
  const hostStart = text.indexOf('@') + 1;
  return { form, text: text.slice(0, hostStart) + text.slice(hostStart).toLowerCase() };
}

function namesOf(certificate: Certificate): Comparable[] {
  const { subject } = certificate.fields;
  const names = [
    ...(extensionOf(certificate, x509.id_ce_subjectAltName, x509.SubjectAlternativeName) ?? []),
  ];
  if (subject.length > 0) names.push(new x509.GeneralName({ directoryName: subject }));
  for (const { type, value } of [...subject].flatMap((rdn) => [...rdn])) {
    if (type === EMAIL_ADDRESS) names.push(new x509.GeneralName({ rfc822Name: value.toString() }));
  }
  return names.map(comparable).map(({ form, text }) => ({
    form,
    text: form !== 'rfc822Name' || text?.includes('@') ? text : undefined,
  }));
}

function constraintsOf(subtrees: x509.GeneralSubtrees | undefined): Comparable[] {
  return Array.from(subtrees ?? [], ({ base, minimum, maximum }) =>
    // The profile has no use for distances.
    minimum === 0 && maximum === undefined
      ? comparable(base)
      : { ...comparable(base), text: undefined },
  );
}

function isWithin(form: Comparable['form'], name: string, base: string): boolean {
  if (form === 'directoryName') return name.startsWith(base);
  if (base === '' || base.startsWith('.')) return name.endsWith(base);
  return name === base || name.endsWith((form === 'dNSName' ? '.' : '@') + base);
}

/** A wildcard reaches into a subtree that any one of its names is in. */
function reaches(form: Comparable['form'], name: string, base: string): boolean {
  return isWithin(form, name, base) || (form === 'dNSName' && name === base.replace(/^[^.]+/, '*'));
}

/** Refuses a certificate with a name that one of the CAs above it does not allow. */
export function checkNameConstraints(certificate: Certificate, authority: Certificate): void {
  const der = authority.extensions.get(x509.id_ce_nameConstraints)?.extnValue.buffer;
  if (!der) return;
  const constraints = parseAs(x509.NameConstraints, der);
  const permitted = constraintsOf(constraints.permittedSubtrees);
  const excluded = constraintsOf(constraints.excludedSubtrees);
  // The library passes over a list that is out of place.
  const count = permitted.length + excluded.length;
  if (count === 0 || count !== elementsOf(readDer(der)).flatMap(elementsOf).length) {
    throw malformed('its name constraints are empty or out of order');
  }
  const names = namesOf(certificate);
  const unchecked = (what: string) =>
    refusal(
      'ERR_X509_CRITICAL_EXTENSION',
      certificate,
      `has ${what} that cannot be checked against its CA's name constraints`,
    );
  if (count * names.length > MAX_COMPARISONS) throw unchecked('names');

  for (const { form, text: name } of names) {
    const test = (bases: Comparable[], matches: typeof isWithin) =>
      bases
        .filter((base) => base.form === form)
        .map(({ text: base }) => {
          // A constraint that is not processed refuses every name of its form.
          if (name === undefined || base === undefined) throw unchecked(`a name (${form})`);
          return matches(form, name, base);
        });
    const allowed = test(permitted, isWithin);
    if (test(excluded, reaches).includes(true) || (allowed.length > 0 && !allowed.includes(true))) {
      throw refusal(
        'ERR_X509_UNTRUSTED',
        certificate,
        `has a name (${form}) outside its CA's name constraints`,
      );
    }
  }
}
