import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync } from 'oxc-parser';

/** One import: static, type-only, re-exported or dynamic. */
export interface Import {
  /** The importing file, from its package's folder. */
  readonly file: string;
  readonly specifier: string;
  /** Whether the whole statement is for types. `import { type A }` still loads its module. */
  readonly typeOnly?: boolean;
}

/** A quoted string, or a template that begins as a path does. Others are known only at run time. */
const WRITTEN_SPECIFIER = /^'(?<text>.+)'$|^`(?<template>\..+)`$/;

/** The imports in the text of one file. */
export function importsIn(file: string, source: string): Import[] {
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module;
  const statement = (start: number, specifier: string): Import => ({
    file,
    specifier,
    typeOnly: /^(import|export) type\b/.test(source.slice(start)),
  });
  return [
    ...staticImports.map(({ start, moduleRequest }) => statement(start, moduleRequest.value)),
    ...staticExports.flatMap(({ start, entries }) => {
      const specifier = entries[0]?.moduleRequest?.value;
      return specifier === undefined ? [] : [statement(start, specifier)];
    }),
    ...dynamicImports.flatMap(({ moduleRequest: { start, end } }) => {
      const { text, template } = WRITTEN_SPECIFIER.exec(source.slice(start, end))?.groups ?? {};
      const specifier = text ?? template;
      return specifier === undefined ? [] : [{ file, specifier, typeOnly: false }];
    }),
  ];
}

function codeFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (['node_modules', 'dist'].includes(entry.name) || entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return codeFiles(root, path);
    return /\.[cm]?[jt]s$/.test(entry.name) ? [path] : [];
  });
}

/** Every import in a package's folder: in its source, its tests and its scripts. */
export function importsOf(folder: string): Import[] {
  return codeFiles(folder, '.').flatMap((file) =>
    importsIn(file, readFileSync(join(folder, file), 'utf8')),
  );
}

/** Where a relative import leads, from the package's folder; `undefined` for an import by name. */
export function targetOf({ file, specifier }: Import): string | undefined {
  return specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined;
}
