import type { Incremental } from '@x/cose-core';
import { split } from './samples.ts';

/** The result of an incremental method on data in uneven pieces, each wiped once it was taken. */
export async function streamed<Result>(
  steps: Incremental<Result> | undefined,
  data: Uint8Array,
): Promise<Result | undefined> {
  for (const piece of split(new Uint8Array(data))) {
    await steps?.update(piece);
    piece.fill(0);
  }
  return await steps?.finish();
}
