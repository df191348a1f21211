import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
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

/** The schema of bytes that are spelt in hex. */
export const hexBytes = z
  .string()
  .regex(/^([\da-f]{2})*$/i)
  .transform(fromHex);
