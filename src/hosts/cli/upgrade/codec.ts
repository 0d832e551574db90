import {isUtf8} from 'node:buffer';
import {encodingOf} from '../../../base/files/decode.js';

export interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** Decodes a file so that encoding it again gives the same bytes, with its byte-order mark and line ends. */
export function codecOf(bytes: Buffer): Codec {
  const encoding = encodingOf(bytes);
  if (encoding !== 'utf-8' && bytes.length % 2) throw new Error('it is not valid UTF-16');
  const name = encoding !== 'utf-8' ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const order = (given: Buffer): Buffer =>
    encoding === 'utf-16be' ? Buffer.from(given).swap16() : given;
  return {
    decode: (given) => order(given).toString(name),
    encode: (text) => order(Buffer.from(text, name)),
  };
}
