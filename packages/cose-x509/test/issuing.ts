import { generateKeyPairSync, sign } from 'node:crypto';
import { AsnConvert, OctetString } from '@peculiar/asn1-schema';
import * as x509 from '@peculiar/asn1-x509';

export const NOW = new Date('2030-06-01T00:00:00Z');
export const { KeyUsageFlags: Usage } = x509;

export const extension = (extnID, value, critical = true) =>
  new x509.Extension({
    extnID,
    critical,
    extnValue: new OctetString(value instanceof Uint8Array ? value : AsnConvert.serialize(value)),
  });
export const usage = (flags) => extension('2.5.29.15', new x509.KeyUsage(flags));
export const purposes = (...ids) => extension('2.5.29.37', new x509.ExtendedKeyUsage(ids));
export const basic = (cA, pathLenConstraint) =>
  extension('2.5.29.19', new x509.BasicConstraints({ cA, pathLenConstraint }));

/** A name from a common name, or from pairs of an attribute and its text. */
export const nameOf = (name, type = 'utf8String') =>
  new x509.Name(
    (typeof name === 'string' ? [['2.5.4.3', name]] : name).map(
      ([id, text]) =>
        new x509.RelativeDistinguishedName([
          new x509.AttributeTypeAndValue({
            type: id,
            value: new x509.AttributeValue({ [type]: text }),
          }),
        ]),
    ),
  );

/** An ECDSA certificate for 2030, self-signed unless it has an issuer. */
export function issue(name, issuer, options = {}) {
  const {
    pair = generateKeyPairSync('ec', { namedCurve: 'P-256' }),
    extensions = [],
    notBefore = new Date('2030-01-01T00:00:00Z'),
    notAfter = new Date('2030-12-31T23:59:59Z'),
    algorithm = new x509.AlgorithmIdentifier({ algorithm: '1.2.840.10045.4.3.2' }),
    outerAlgorithm = algorithm,
    signer = (signed) => sign('sha256', signed, (issuer?.pair ?? pair).privateKey),
    fields = {},
  } = options;
  const subject = nameOf(name);
  const spki = options.spki ?? pair.publicKey.export({ type: 'spki', format: 'der' });
  const tbsCertificate = new x509.TBSCertificate({
    version: 2,
    serialNumber: Uint8Array.of(0, 0xab, 1).buffer,
    signature: algorithm,
    issuer: issuer?.subject ?? subject,
    validity: new x509.Validity({ notBefore, notAfter }),
    subject,
    subjectPublicKeyInfo: AsnConvert.parse(spki, x509.SubjectPublicKeyInfo),
    extensions: extensions.length > 0 ? new x509.Extensions(extensions) : undefined,
    ...fields,
  });
  const signature = signer(new Uint8Array(AsnConvert.serialize(tbsCertificate)));
  const certificate = new x509.Certificate({
    tbsCertificate,
    signatureAlgorithm: outerAlgorithm,
    signatureValue: new Uint8Array(signature).buffer,
  });
  return { subject, pair, der: new Uint8Array(AsnConvert.serialize(certificate)) };
}

export const issueCa = (name, issuer, { pathLength, extensions = [], ...options } = {}) =>
  issue(name, issuer, { ...options, extensions: [basic(true, pathLength), ...extensions] });

export const ders = (...certificates) => certificates.map(({ der }) => der);

export const pemOf = ({ der }) =>
  `-----BEGIN CERTIFICATE-----\r\n${Buffer.from(der).toString('base64').replace(/.{64}/g, '$&\r\n')}\r\n-----END CERTIFICATE-----\r\n`;

/** `'valid'`, or the code of the refusal. */
export const outcomeOf = (action) =>
  Promise.resolve()
    .then(action)
    .then(
      () => 'valid',
      (error) => (error.name === 'CoseError' ? error.code : error),
    );
