// One request for the bytes of a key set.
import { isBytes } from '@x/cose-core/toolkit';
import { unavailable, type Settings } from './settings.ts';

const HTTP_OK = 200;
const HTTP_REDIRECTS = [301, 302, 303, 307, 308];

const ACCEPT = 'application/jwk-set+json, application/cose-key-set, application/json, */*;q=0.1';

async function orUnavailable<T>(settings: Settings, what: string, step: () => Promise<T>) {
  try {
    return await step();
  } catch (cause) {
    throw unavailable(settings, `${what}; see this error's cause`, { cause });
  }
}

/** Only a stream can be stopped at `maxBytes`. */
function readerOf(response: Partial<Response> | undefined) {
  if (response?.body === null) return undefined;
  if (typeof response?.body?.getReader === 'function') return response.body.getReader();
  throw new TypeError('fetch must resolve to a Response whose body is a ReadableStream');
}

function checkStatus(settings: Settings, { status, type, redirected }: Response): void {
  // A browser hides the status of a redirect, and a replaced `fetch` may have followed it.
  if (redirected || type === 'opaqueredirect' || HTTP_REDIRECTS.includes(status)) {
    throw unavailable(settings, 'the server redirects, which is not followed: pass the final URL');
  }
  if (status !== HTTP_OK) throw unavailable(settings, `the server answered with status ${status}`);
}

async function readBody(settings: Settings, reader: ReadableStreamDefaultReader<unknown>) {
  const { maxBytes } = settings;
  // One buffer, since a list of chunks would cost far more than its bytes if each had only one.
  const buffer = new Uint8Array(maxBytes);
  let length = 0;
  for (;;) {
    const { done, value } = await orUnavailable(settings, 'the answer broke off', () =>
      reader.read(),
    );
    if (done) return buffer.slice(0, length);
    if (!isBytes(value)) throw unavailable(settings, 'the body that fetch gave is not bytes');
    if (length + value.length > maxBytes) {
      throw unavailable(settings, `the answer is larger than maxBytes, which is ${maxBytes}`);
    }
    buffer.set(value, length);
    length += value.length;
  }
}

/** Gets the body at the URL. Aborting `signal` lets go of the connection, whatever the outcome. */
export async function download(settings: Settings, signal: AbortSignal): Promise<Uint8Array> {
  // A browser's `fetch` must not be called as a method.
  const { fetch, url } = settings;
  const [response, reader] = await orUnavailable(settings, 'the request failed', async () => {
    // workerd has no `redirect: 'error'`. An HTTP cache could keep a removed key beyond `maxAge`.
    const answer = await fetch(url, {
      redirect: 'manual',
      cache: 'no-store',
      headers: { accept: ACCEPT },
      signal,
    });
    return [answer, readerOf(answer)] as const;
  });

  // A replaced `fetch` may ignore the signal.
  const cancel = (): void => void reader?.cancel().catch(() => undefined);
  if (signal.aborted) cancel();
  signal.addEventListener('abort', cancel);

  checkStatus(settings, response);
  return reader ? await readBody(settings, reader) : new Uint8Array();
}
