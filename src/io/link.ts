import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../physics/errors';
import { LIMITS } from '../scenario/limits';
import { LINK_DICTIONARY } from './linkDictionary';

const LINK_VERSION = 1;
const dictionary = strToU8(LINK_DICTIONARY);

/** Deflate expands at most about a thousandfold, so a slice of this many bytes cannot overshoot the limit by much. */
const SLICE_BYTES = 64;

/** 32-bit FNV-1a, in base 36. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** `v1.DATA.CHECKSUM`. It ends in a letter or a digit, since mail and chat programs drop trailing punctuation. */
export function packLink(content: unknown): string {
  const bytes = deflateSync(strToU8(JSON.stringify(content)), { level: 9, dictionary });
  const data = btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const body = `v${LINK_VERSION}.${data}`;
  return `${body}.${checksum(body)}`;
}

function inflated(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  const stream = new Inflate({ dictionary }, (chunk, final) => {
    size += chunk.length;
    if (size > LIMITS.linkBytes) throw new InputError('it unpacks to over 1 MB, the limit for a link');
    text += decoder.decode(chunk, { stream: !final });
  });
  for (let at = 0; at < bytes.length; at += SLICE_BYTES)
    stream.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
  return text;
}

/** What `packLink` was given, not yet checked. Throws an `InputError` that says what is wrong with the link. */
export function unpackLink(link: string): unknown {
  const version = Number(/^v(\d{1,4})\./.exec(link)?.[1]);
  if (version > LINK_VERSION) {
    throw new InputError(
      `it has format ${version}, from a newer Piston Lab; this one reads format ${LINK_VERSION}`,
    );
  }
  // A link at the end of a sentence often takes the full stop or the bracket with it.
  const [, body, data, sum] = /^(v1\.([\w-]+))\.([a-z\d]+)[.,;:!?)\]]{0,3}$/.exec(link) ?? [];
  if (!body || checksum(body) !== sum) throw new InputError('it is damaged or cut short');
  try {
    return JSON.parse(inflated(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true)));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('it is damaged');
  }
}
