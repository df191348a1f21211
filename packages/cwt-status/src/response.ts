// What the caller's function answers with, as a list's token: section 8.2.
import { CoseError } from '@x/cose-core';
import { requireBytes } from '@x/cose-core/toolkit';
import type { TokenInput } from '@x/cwt/toolkit';

/** A list's token, the response that has it as its body, or nothing if there is no such list. */
export type ListAnswer = TokenInput | Response | undefined;

function isResponse(answer: TokenInput | Response): answer is Response {
  return typeof answer === 'object' && 'ok' in answer;
}

async function readBody(body: ReadableStream<unknown>, maxBytes: number): Promise<Uint8Array> {
  const reader = body.getReader();
  // One growing buffer, since a list of tiny chunks would take far more memory than their bytes.
  let buffer = new Uint8Array(0);
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const chunk = requireBytes(read.value, "the response's body");
    const end = length + chunk.length;
    if (end > maxBytes) {
      void reader.cancel().catch(() => undefined);
      throw new CoseError('ERR_LIMIT_MESSAGE_SIZE', `the response has over ${maxBytes} bytes`);
    }
    if (end > buffer.length) {
      const larger = new Uint8Array(Math.min(2 * end, maxBytes));
      larger.set(buffer);
      buffer = larger;
    }
    buffer.set(chunk, length);
    length = end;
  }
  return buffer.subarray(0, length);
}

/** The token in an answer. Of a response, no more than `maxBytes` are read. */
export async function tokenIn(answer: ListAnswer, maxBytes: number): Promise<TokenInput> {
  if (!answer) throw new Error('getList has no such list');
  if (!isResponse(answer)) return answer;
  if (!answer.ok) throw new Error(`the response has the HTTP status ${answer.status}`);
  // React Native's responses have no stream.
  return await (answer.body?.getReader ? readBody(answer.body, maxBytes) : answer.arrayBuffer());
}
