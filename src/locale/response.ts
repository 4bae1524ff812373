import { isObject } from '../values';
import { checkSize, decode, readAll } from './bytes';

/** The `charset` of a Content-Type header. */
const CHARSET = /charset="?([\w-]+)/i;

/** The content of a locale never has a method. */
export const isResponse = (value: unknown): value is Partial<Response> =>
  isObject(value) && (typeof value.json === 'function' || typeof value.text === 'function');

async function bytesOf(response: Partial<Response>): Promise<ArrayBuffer | undefined> {
  try {
    return await response.arrayBuffer?.();
  } catch {
    return undefined; // whatwg-fetch has the method, and throws where there is no FileReader.
  }
}

/** The response of a polyfill or a mock may have no stream, no bytes, or nothing but `json`. */
export async function textOfResponse(
  response: Partial<Response>,
  address: string,
): Promise<string> {
  if (response.ok === false || response.status! >= 400) {
    throw new Error(`HTTP status ${response.status}`);
  }
  const charset = CHARSET.exec(response.headers?.get?.('content-type') ?? '')?.[1];
  if (typeof TextDecoder === 'function') {
    if (response.body?.getReader) {
      return decode(await readAll(response.body, address), address, charset);
    }
    const buffer = await bytesOf(response);
    if (buffer) {
      checkSize(buffer.byteLength, address);
      return decode(new Uint8Array(buffer), address, charset);
    }
  }
  const text = response.text ? await response.text() : JSON.stringify(await response.json!());
  checkSize(text.length, address);
  return text.replace(/^\ufeff/, '');
}
