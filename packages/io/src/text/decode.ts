import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { Remarks } from '../remarks.js';
import { concat, startsWith } from './bytes.js';

interface Decoding {
  readonly name: string;
  /** The first bytes of the file. */
  readonly start: Uint8Array;
  readonly label: string | undefined;
  readonly remarks: Remarks;
}

/** Decodes by the byte-order mark, else the given label, else as UTF-8 or Windows-1252. */
export function decode(chunks: Iterable<Uint8Array>, decoding: Decoding): Iterable<string> {
  const label =
    markedEncoding(decoding) ??
    decoding.label ??
    unmarkedUtf16(decoding.start) ??
    declaredInXml(decoding.start);
  return label === undefined ? decodeUnknown(chunks, decoding) : decodeAs(label, chunks, decoding);
}

function markedEncoding({ name, start }: Decoding): string | undefined {
  if (startsWith(start, [0xff, 0xfe, 0, 0]) || startsWith(start, [0, 0, 0xfe, 0xff])) {
    throw new InputError(name, 'the text is in UTF-32. Save it as UTF-8.');
  }
  if (startsWith(start, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(start, [0xff, 0xfe])) return 'utf-16le';
  return startsWith(start, [0xfe, 0xff]) ? 'utf-16be' : undefined;
}

/** A file that was saved again as UTF-8 often keeps its old declaration, so Western ones are left to detection. */
function declaredInXml(start: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...start))?.[1];
  return label && !/utf|ascii|8859-1$|1252|latin/i.test(label) ? label : undefined;
}

/** In UTF-16, every other byte of digits, separators and Latin letters is zero. */
function unmarkedUtf16(start: Uint8Array): string | undefined {
  const zeros = [0, 0];
  start.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= start.length / 8 + 4 * Math.min(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function* decodeAs(
  label: string,
  chunks: Iterable<Uint8Array>,
  { name }: Decoding,
): Iterable<string> {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    const fix = 'Give one such as utf-8, windows-1250 or shift_jis.';
    throw new InputError('--encoding', `${quote(label)} is not a known encoding. ${fix}`);
  }
  const step = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      const problem = `the text is not valid ${decoder.encoding}, or is cut short.`;
      throw new InputError(name, `${problem} Save it again as UTF-8.`);
    }
  };
  for (const chunk of chunks) yield step(chunk);
  yield step();
}

/** Text that has been plain ASCII so far can still turn out to be either, so one pass is enough. */
function* decodeUnknown(chunks: Iterable<Uint8Array>, decoding: Decoding): Iterable<string> {
  const { name, remarks } = decoding;
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let legacy: TextDecoder | undefined;
  let plain = true;
  for (const chunk of wholeCharacters(chunks)) {
    let text = legacy ? undefined : tryDecoding(utf8, chunk);
    if (text !== undefined) plain &&= text.length === chunk.length;
    else if (plain && (legacy || !isMostlyUtf8(chunk))) {
      legacy ??= new TextDecoder('windows-1252');
      // Without `stream`, some versions of Node decode Latin-1 instead, which has no euro sign.
      text = legacy.decode(chunk, { stream: true });
      const fix = 'If names look wrong, give --encoding, or save the file as UTF-8.';
      remarks.warn(name, `the text is not UTF-8, so it was read as Windows-1252. ${fix}`);
    } else {
      const problem = `the text is partly UTF-8 and partly not, or is cut short, at ${quote(faultIn(chunk))}.`;
      throw new InputError(name, `${problem} Save it again as UTF-8, or give --encoding.`);
    }
    yield text;
  }
}

/** The first bytes that are not UTF-8, with enough of their line to search for. */
function faultIn(chunk: Uint8Array): string {
  return /.{0,30}\ufffd.{0,10}/u.exec(new TextDecoder().decode(chunk))?.[0] ?? '';
}

/** A code page seldom forms UTF-8 by chance, so this is UTF-8 with stray bytes. */
function isMostlyUtf8(chunk: Uint8Array): boolean {
  const foreign = new TextDecoder().decode(chunk).match(/\P{ASCII}/gu) ?? [];
  return foreign.filter((mark) => mark === '\ufffd').length < foreign.length / 2;
}

function tryDecoding(decoder: TextDecoder, chunk: Uint8Array): string | undefined {
  try {
    return decoder.decode(chunk);
  } catch {
    return undefined;
  }
}

/** Moves what may be an unfinished UTF-8 character to the next chunk. */
function* wholeCharacters(chunks: Iterable<Uint8Array>): Iterable<Uint8Array> {
  let carried: Uint8Array = new Uint8Array(0);
  for (const next of chunks) {
    const chunk = carried.length === 0 ? next : concat([carried, next]);
    let lead = chunk.length - 1;
    while (lead > chunk.length - 4 && chunk[lead] >> 6 === 0b10) lead--;
    const end = chunk[lead] >= 0xc0 ? lead : chunk.length;
    carried = chunk.slice(end);
    yield chunk.subarray(0, end);
  }
  yield carried;
}
