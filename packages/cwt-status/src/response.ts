// What the caller's function answers with, as a list's token: section 8.2.
import { CoseError } from '@x/cose-core';
import { concatBytes } from '@x/cose-core/toolkit';
import type { TokenInput } from '@x/cwt/toolkit';

/** A list's token, the response that has it as its body, or nothing if there is no such list. */
export type ListAnswer = TokenInput | Response | undefined;

function isResponse(answer: TokenInput | Response): answer is Response {
  return typeof answer === 'object' && 'ok' in answer;
}

async function readBody(body: ReadableStream<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    length += read.value.length;
    if (length > maxBytes) {
      throw new CoseError('ERR_LIMIT_MESSAGE_SIZE', `the response has over ${maxBytes} bytes`);
    }
    chunks.push(read.value);
  }
  return concatBytes(chunks);
}

/** The token in an answer. Of a response, no more than `maxBytes` are read. */
export async function tokenIn(answer: ListAnswer, maxBytes: number): Promise<TokenInput> {
  if (!answer) throw new Error('getList has no such list');
  if (!isResponse(answer)) return answer;
  if (!answer.ok) throw new Error(`the response has the HTTP status ${answer.status}`);
  // React Native's responses have no stream.
  return await (answer.body?.getReader ? readBody(answer.body, maxBytes) : answer.arrayBuffer());
}
