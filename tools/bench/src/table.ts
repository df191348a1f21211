/** Lays out rows under a heading: aligned for a terminal, or as Markdown. */
export function formatTable(
  heading: readonly string[],
  rows: readonly (readonly string[])[],
  markdown = false,
): string {
  const widths = heading.map((title, at) =>
    Math.max(3, title.length, ...rows.map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells: readonly string[]): string => {
    const padded = widths.map((width, at) => (cells[at] ?? '').padEnd(width));
    return markdown ? `| ${padded.join(' | ')} |` : padded.join('  ').trimEnd();
  };
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A whole number with its thousands separated. */
export const formatCount = (value: number): string => Math.round(value).toLocaleString('en-US');
