import { expect, test } from 'vitest';
import { blocksIn, withBlocks, withFinalNewline, withoutMachines } from '../../../src/netrc/edit.ts';
import { entry } from '../../helpers/scratch.js';

const [A, H] = [entry('a', 'u', 'one'), entry('h', 'u', 'two')];

test.each([
  ['', ''],
  ['machine a', 'machine a\n'],
  ['\xef\xbb\xbfmachine a\n', 'machine a\n'],
  ['macdef m\ncd', 'macdef m\ncd\n\n'],
])('%j is ended as %j', (text, ended) => expect(withFinalNewline(text)).toBe(ended));

test.each([
  [A + H + A, A + A],
  [H.toUpperCase() + A + H, A],
  [`${A}\n${H.trim()} # why\n# next\n`, `${A}# next\n`],
  [`${H}macdef m\ncd\n\n${A}`, A],
  ['machine a password 1 machine h password 2 machine b\r\n', 'machine a password 1 machine b\r\n'],
  [`macdef m\n${H}\n`, `macdef m\n${H}\n`],
])('without h, %j is %j', (text, rest) => expect(withoutMachines(text, new Set(['h']))).toBe(rest));

test.each([
  [`# top\n${A}`, H, `${H}# top\n${A}`],
  [`password stray\n${A}`, H, `password stray\n${H}${A}`],
  [A, 'default password p\n', `${A}default password p\n`],
])('into %j, %j goes where nothing hides it', (text, added, result) => {
  expect(withBlocks(text, blocksIn(added))).toBe(result);
});
