import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { crc32 } from '../src/zip/crc32.js';
import { zipEntries } from '../src/zip/read.js';
import { zip } from '../src/zip/write.js';
import { read, refusal } from './support.js';
import { workbookParts } from './workbook.js';

const textsIn = (bytes: Uint8Array) =>
  new Map(Array.from(zipEntries(bytes), (entry) => [entry.name, strFromU8(entry.unpack())]));
const encoded = (parts: Iterable<[string, string]>) =>
  Object.fromEntries(Array.from(parts, ([name, text]) => [name, strToU8(text)]));

test('the checksum has its published check value', () => {
  expect(crc32(strToU8('123456789'))).toBe(0xcbf43926);
});

test('another library reads our archives, and we read its', () => {
  const anyParts = fc
    .array(fc.string({ size: 'large' }), { maxLength: 4 })
    .map((texts) => new Map(texts.map((text, at) => [`é/${at}.xml`, text.repeat(at * at * 30)])));
  fc.assert(
    fc.property(anyParts, fc.boolean(), (parts, isStored) => {
      const ours = Object.entries(unzipSync(zip(parts, isStored ? 'stored' : 'deflated')));
      expect(new Map(ours.map(([name, bytes]) => [name, strFromU8(bytes)]))).toEqual(parts);
      expect(textsIn(zipSync(encoded(parts), { level: isStored ? 0 : 6 }))).toEqual(parts);
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('sizes may follow the data, as when an archive is streamed', () => {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  const part = new ZipDeflate('a');
  archive.add(part);
  part.push(strToU8('text'), true);
  archive.end();
  expect(textsIn(Buffer.concat(chunks))).toEqual(new Map([['a', 'text']]));
});

test('ZIP64 is read', () => {
  // printf text > a; zip -X -fz archive a
  const archive = Buffer.from(
    'UEsDBC0AAAAAAHC9mF3Hp4s7//////////8BABQAYQEAEAAEAAAAAAAAAAQAAAAAAAAAdGV4dFBLAQIeAy0AAAAAAHC9mF3Hp4s7BAAAAP////8BAAwAAAAAAAEAAACkgQAAAABhAQAIAAQAAAAAAAAAUEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAADsAAAAAAAAANwAAAAAAAABQSwYHAAAAAHIAAAAAAAAAAQAAAFBLBQYAAAAAAQABADsAAAD/////AAA=',
    'base64',
  );
  expect(textsIn(archive)).toEqual(new Map([['a', 'text']]));
});

test('a changed cell fails the checksum, and a part cannot outgrow its stated size', async () => {
  const parts = encoded(
    Object.entries(
      workbookParts([
        {
          rows: [
            ['item', 'cost'],
            ['a', 2],
          ],
        },
      ]),
    ),
  );
  const changed = Buffer.from(zipSync(parts, { level: 0 }));
  changed.write('3', changed.indexOf('<v>2') + 3);
  expect(await refusal(read(changed))).toContain('damaged or cut short');

  const understated = Buffer.from(zipSync({ a: new Uint8Array(1e6) }));
  understated.writeUInt32LE(10, understated.indexOf('PK\x01\x02') + 24);
  expect(() => textsIn(understated)).toThrow('damaged');
});
