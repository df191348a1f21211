import type { DescriptionNode } from '@x/cose-inspect';
import type { Row } from '../protocol.ts';

const MAX_ROWS = 1000;

/** How many children of each node fit. The outer levels go first, so no field is crowded out. */
function allot(tree: DescriptionNode): Map<DescriptionNode, number> {
  const allotted = new Map<DescriptionNode, number>();
  const queue = [tree];
  for (const node of queue) {
    const shown = node.children?.slice(0, MAX_ROWS - queue.length) ?? [];
    allotted.set(node, shown.length);
    queue.push(...shown);
  }
  return allotted;
}

/** A description as a list of rows that is short enough to draw. */
export function rowsOf(tree: DescriptionNode): Row[] {
  const allotted = allot(tree);
  const rows: Row[] = [];
  const add = (node: DescriptionNode, depth: number, parent: number, field: number): void => {
    const { children = [], ...line } = node;
    const index = rows.push({ ...line, depth, parent, field }) - 1;
    const shown = children.slice(0, allotted.get(node));
    const next = children[shown.length];
    if (next) {
      const note = `${children.length - shown.length} more`;
      shown.push({ name: '…', note, range: [next.range[0], node.range[1]] });
    }
    for (const [at, child] of shown.entries()) add(child, depth + 1, index, field || at + 1);
  };
  add(tree, 0, -1, 0);
  return rows;
}
