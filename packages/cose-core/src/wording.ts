/** A count with its noun, for an error message: "1 byte", "2 bytes". */
export function countOf(count: number, noun: string): string {
  return count === 1 ? `1 ${noun}` : `${count} ${noun}s`;
}
