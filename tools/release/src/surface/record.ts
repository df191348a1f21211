// A surface, and the text that records one.

/** The names that a program can write, by what has them: a package, entry, export or command. */
export type Surface = ReadonlyMap<string, ReadonlySet<string>>;

const HEAD = `# What the releases have offered. Nothing is ever taken out: see README.md beside this file.
# Each of the indented names belongs to each of the lines above them.`;

const WIDTH = 100;

function indented(names: readonly string[]): string {
  const lines: string[] = [];
  let line = ' ';
  for (const name of names) {
    if (line.length > 1 && line.length + name.length >= WIDTH) {
      lines.push(line);
      line = ' ';
    }
    line += ` ${name}`;
  }
  return [...lines, line].join('\n');
}

/** Sorted, and with one paragraph for all owners of the same names. */
export function formatSurface(surface: Surface): string {
  const ownersOf = new Map<string, string[]>();
  for (const owner of [...surface.keys()].sort()) {
    const names = indented([...(surface.get(owner) ?? [])].sort());
    if (names.trim()) ownersOf.set(names, [...(ownersOf.get(names) ?? []), owner]);
  }
  const paragraphs = [...ownersOf].map(([names, owners]) => [...owners, names].join('\n'));
  return `${[HEAD, ...paragraphs].join('\n\n')}\n`;
}

export function parseSurface(text: string): Surface {
  const surface = new Map<string, ReadonlySet<string>>();
  for (const paragraph of text.split(/(?:\r?\n){2,}/)) {
    const lines = paragraph.split(/\r?\n/).filter((line) => line && !line.startsWith('#'));
    const names = lines.flatMap((line) => (line.startsWith(' ') ? line.trim().split(' ') : []));
    for (const owner of lines) if (!owner.startsWith(' ')) surface.set(owner, new Set(names));
  }
  return surface;
}

/** All that is in either. */
export function mergeSurfaces(first: Surface, second: Surface): Surface {
  const merged = new Map(first);
  for (const [owner, names] of second) {
    merged.set(owner, new Set([...(first.get(owner) ?? []), ...names]));
  }
  return merged;
}

/** One line for each owner that has lost names. */
export function lossesOf(released: Surface, current: Surface): string[] {
  return [...released].flatMap(([owner, names]) => {
    const present = current.get(owner);
    if (!present) return `${owner} is gone`;
    const lost = [...names].filter((name) => !present.has(name));
    return lost.length > 0 ? `${owner} has lost ${lost.join(', ')}` : [];
  });
}
