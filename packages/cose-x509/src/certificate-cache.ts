// The certificates that a resolver has met on valid paths, by their exact bytes. With each goes what
// follows from bytes alone: its parsed fields, its key, and which issuers' signatures hold.
import { idOf, parseCertificate, type Certificate } from './certificate.ts';
import type { Path } from './rules.ts';

const MAX_CERTIFICATES = 1024;
/** Of DER. Parsed, a certificate takes about twenty times as much. */
const MAX_BYTES = 512 * 1024;

/** Drops the least recently used. Only what a trusted CA has signed gets in, so no stranger can flush it. */
export class CertificateCache {
  readonly #kept = new Map<string, Certificate>();
  #bytes = 0;

  /** The certificate in some DER, which is parsed unless it is kept. */
  readonly parse = (der: Uint8Array): Certificate =>
    this.#kept.get(idOf(der)) ?? parseCertificate(der);

  /** Keeps those below the anchor. The leaf goes first, so that no issuer is dropped before it. */
  keep(path: Path): void {
    for (const certificate of path.slice(0, -1)) {
      this.#drop(certificate.id);
      this.#kept.set(certificate.id, certificate);
      this.#bytes += certificate.der.length;
    }
    for (const oldest of this.#kept.keys()) {
      if (this.#kept.size <= MAX_CERTIFICATES && this.#bytes <= MAX_BYTES) break;
      this.#drop(oldest);
    }
  }

  #drop(id: string): void {
    this.#bytes -= this.#kept.get(id)?.der.length ?? 0;
    this.#kept.delete(id);
  }
}
