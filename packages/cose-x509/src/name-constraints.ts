// RFC 5280 section 4.2.1.10, for directory names, DNS names and mailboxes.
import { refusal, type Certificate } from './certificate.ts';
import { malformed, Tag, type DerReader } from './der/reader.ts';
import { numberOf, textOf } from './der/values.ts';
import { extensionOf, NAME_CONSTRAINTS, SUBJECT_ALT_NAME } from './extensions.ts';
import { EMAIL_ADDRESS, nameKey, readName, type Name } from './names.ts';

/** Names times constraints. Both come from CAs, but a constrained CA is only partly trusted. */
const MAX_COMPARISONS = 65_536;

/** The choices of GeneralName, by their tags. */
const FORMS = {
  [Tag.CONSTRUCTED]: 'otherName',
  [Tag.PRIMITIVE + 1]: 'rfc822Name',
  [Tag.PRIMITIVE + 2]: 'dNSName',
  [Tag.CONSTRUCTED + 3]: 'x400Address',
  [Tag.CONSTRUCTED + 4]: 'directoryName',
  [Tag.CONSTRUCTED + 5]: 'ediPartyName',
  [Tag.PRIMITIVE + 6]: 'uniformResourceIdentifier',
  [Tag.PRIMITIVE + 7]: 'iPAddress',
  [Tag.PRIMITIVE + 8]: 'registeredID',
} as const;

/** A name or a constraint. It has no text where it cannot be compared. */
interface Comparable {
  readonly form: (typeof FORMS)[number];
  readonly text: string | undefined;
}

const HOST = /^(\*?\.)?[\w-]+(\.[\w-]+)*$|^$/;
const MAILBOX = /^([\w!#$%&'*+/=?^`{|}~.-]+@|\.)?[\w-]+(\.[\w-]+)*$/;

function directoryName(name: Name): Comparable {
  // The same text in a string type that X.509 does not allow would slip past an exclusion.
  const isText = name.flat().every(({ isString }) => isString);
  return { form: 'directoryName', text: isText ? nameKey(name) : undefined };
}

function address(form: 'dNSName' | 'rfc822Name', text: string): Comparable {
  if (!(form === 'dNSName' ? HOST : MAILBOX).test(text)) return { form, text: undefined };
  // Section 7.5: case counts in the local part of a mailbox, and not in a host.
  const hostStart = text.indexOf('@') + 1;
  return { form, text: text.slice(0, hostStart) + text.slice(hostStart).toLowerCase() };
}

function readGeneralName(name: DerReader): Comparable {
  const form = FORMS[name.tag];
  if (!form) throw malformed('a name is of no known form');
  if (form === 'directoryName') return directoryName(readName(name.last(Tag.SEQUENCE)));
  if (form === 'dNSName' || form === 'rfc822Name') return address(form, textOf(name.content));
  return { form, text: undefined };
}

function namesOf(certificate: Certificate): Comparable[] {
  const { subject } = certificate;
  const names = extensionOf(certificate, SUBJECT_ALT_NAME)?.rest().map(readGeneralName) ?? [];
  if (subject.length > 0) names.push(directoryName(subject));
  for (const { type, text } of subject.flat()) {
    if (type === EMAIL_ADDRESS) names.push(address('rfc822Name', text));
  }
  return names.map(({ form, text }) => ({
    form,
    text: form !== 'rfc822Name' || text?.includes('@') ? text : undefined,
  }));
}

function readSubtree(fields: DerReader): Comparable {
  const base = readGeneralName(fields.next());
  const [minimum, maximum] = [fields.optional(Tag.PRIMITIVE), fields.optional(Tag.PRIMITIVE + 1)];
  fields.finish();
  // The profile has no use for distances.
  return maximum || (minimum && numberOf(minimum) !== 0) ? { ...base, text: undefined } : base;
}

function readSubtrees(list: DerReader | undefined): Comparable[] {
  return list?.rest(Tag.SEQUENCE).map(readSubtree) ?? [];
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
  const constraints = extensionOf(authority, NAME_CONSTRAINTS);
  if (!constraints) return;
  const permitted = readSubtrees(constraints.optional(Tag.CONSTRUCTED));
  const excluded = readSubtrees(constraints.optional(Tag.CONSTRUCTED + 1));
  const count = permitted.length + excluded.length;
  if (count === 0 || constraints.nextTag !== undefined) {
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
