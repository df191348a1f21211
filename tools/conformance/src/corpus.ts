import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { z } from 'zod';

/** A file of a corpus. Its name is its path below the corpus, with forward slashes. */
export interface CorpusFile {
  readonly name: string;
  readonly content: Buffer;
}

/** The files with one extension, at any depth, by name. */
export function readCorpus(folder: string, extension: string): CorpusFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(extension))
    .sort()
    .map((path) => ({
      name: path.replaceAll(sep, '/'),
      content: readFileSync(join(folder, path)),
    }));
}

/** A corpus that is one file. */
export function readCorpusFile(path: string): CorpusFile {
  return { name: basename(path), content: readFileSync(path) };
}

/** Refuses an incomplete corpus, which would otherwise pass with fewer checks. */
export function requireCount(what: string, found: number, expected: number): void {
  if (found < expected) throw new Error(`found ${found} ${what}, and expected ${expected}`);
}

/** A JSON file, held to a schema. */
export function parseJson<T>({ name, content }: CorpusFile, schema: z.ZodType<T>): T {
  const result = schema.safeParse(JSON.parse(content.toString()));
  if (result.success) return result.data;
  throw new Error(`${name}: ${z.prettifyError(result.error)}`);
}

export function fromHex(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text, 'hex'));
}

export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}

/** A secret as a JWK. */
export function secretJwk(secret: Uint8Array): Record<string, string> {
  return { kty: 'oct', k: Buffer.from(secret).toString('base64url') };
}

/** The schema of a JWK. */
export const jwkMembers = z.record(z.string(), z.string());

/** The schema of bytes that are spelt in hex. */
export const hexBytes = z
  .string()
  .regex(/^([\da-f]{2})*$/i)
  .transform(fromHex);
