import { inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../fixtures/arbitraries';
import { InputError } from '../physics/errors';
import { PRESETS } from '../pipe/presets';
import { checksum, packLink, unpackLink } from './link';
import { LINK_DICTIONARY } from './linkDictionary';

const link = packLink({ scenario: PRESETS.step.scenario });

test('the checksum is FNV-1a, by its published test values', () => {
  const values = ['', 'a', 'foobar'].map((text) => parseInt(checksum(text), 36));
  expect(values).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
});

test('the dictionary of format 1 never changes', () => {
  expect(checksum(LINK_DICTIONARY)).toBe('1uqm9af');
});

test('any JSON comes back as it went in, in characters that are safe in an address', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      expect(packLink(value)).toMatch(/^v1\.[\w-]+\.[a-z\d]+$/);
      expect(JSON.stringify(unpackLink(packLink(value)))).toBe(JSON.stringify(value));
    }),
    SEEDED,
  );
});

test('zlib reads the data as raw deflate with the dictionary', () => {
  const text = inflateRawSync(Buffer.from(link.split('.')[1], 'base64url'), {
    dictionary: Buffer.from(LINK_DICTIONARY),
  });
  expect(JSON.parse(text.toString())).toEqual({ scenario: PRESETS.step.scenario });
});

test('a link cut short anywhere, or changed in any one character, is refused', () => {
  for (let at = 0; at < link.length; at++) {
    expect(() => unpackLink(link.slice(0, at))).toThrow('damaged or cut short');
    const changed = link.slice(0, at) + (link[at] === 'x' ? 'y' : 'x') + link.slice(at + 1);
    expect(() => unpackLink(changed)).toThrow(InputError);
  }
});

test('a link survives the punctuation of the sentence around it', () => {
  expect(unpackLink(`${link}).`)).toEqual(unpackLink(link));
});

test('a newer format is refused by name', () => {
  expect(() => unpackLink('v2.abc.def')).toThrow('format 2, from a newer Piston Lab');
});

test('data that is not deflate is refused even with a right checksum', () => {
  for (const body of ['v1.A', 'v1.____', 'v1.AAAAAAAA'])
    expect(() => unpackLink(`${body}.${checksum(body)}`)).toThrow(InputError);
});

test('a link may unpack to 1 MB and no more', () => {
  expect(unpackLink(packLink('a'.repeat(999_998)))).toHaveLength(999_998);
  expect(() => unpackLink(packLink('a'.repeat(999_999)))).toThrow('over 1 MB');
});

test('unpacking stops at the limit, before it sees the rest of the data', () => {
  const body = packLink('a'.repeat(5e6)).split('.').slice(0, 2).join('.');
  const cut = body.slice(0, 3 + 4 * Math.floor(body.length / 8));
  expect(() => unpackLink(`${cut}.${checksum(cut)}`)).toThrow('over 1 MB');
});
