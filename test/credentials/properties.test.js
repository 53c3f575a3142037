import { expect, test } from 'vitest';
import { collect } from '../../src/credentials/collect.ts';
import { entriesFor } from '../../src/job/entries.ts';
import { parse } from '../../src/library/document.ts';
import { OWN_DIALECT } from '../../src/netrc/dialect.ts';
import { toBuffer, toBytes } from '../../src/netrc/encoding.ts';
import { lookupIn } from '../../src/netrc/lookup.ts';
import { parseBytes } from '../../src/netrc/parser.ts';
import { isPlain } from '../../src/netrc/plain.ts';
import { spellingsOf } from '../../src/netrc/spelling.ts';
import { GO, RUBY_GEM } from '../../src/readers/dialects.ts';
import { readsValue } from '../../src/readers/reading.ts';
import { TOOLS } from '../../src/readers/table.ts';
import { allTools, namedTools } from '../../src/readers/tools.ts';
import { hostileValue, seeded } from '../helpers/random.js';
import { entry } from '../helpers/scratch.js';

const handling = { skipsEmpty: () => false, nameOf: (input) => input, mask() {} };
const written = (inputs, named = []) =>
  entriesFor(collect(inputs, handling), named)
    .blocks.map((block) => block.text)
    .join('');

test('whatever is accepted parses back the same, and adds no entry', () => {
  const random = seeded(1);
  for (let round = 0; round < 1500; round++) {
    const creds = random.times(1 + random.int(3), (index) => ({
      machine: `h${index}.test`,
      login: hostileValue(random),
      password: random.chance(10)
        ? `${hostileValue(random)} machine evil.test login a password b`
        : hostileValue(random),
      account: random.chance(20) ? hostileValue(random) : undefined,
    }));
    const text = written({ creds: JSON.stringify(creds) });
    const netrc = parse(toBuffer(text));
    expect(new Set(netrc.entries)).toEqual(new Set(creds));
    expect([netrc.default, netrc.macros]).toEqual([undefined, {}]);
    expect(written({ netrc: toBuffer(text).toString('base64') })).toBe(text);
    for (const dialect of [GO, RUBY_GEM])
      expect(lookupIn(parseBytes(text, dialect), dialect)('evil.test')?.machine).toBeUndefined();
  }
});

test('a value with a line break or control character is always refused', () => {
  const random = seeded(2);
  for (const control of [...'\n\r\0\t\v\f\x1b\x7f\x85\u2028']) {
    for (const field of ['login', 'password', 'account']) {
      const inputs = {
        machine: 'a.test',
        password: 'p',
        [field]: hostileValue(random) + control + hostileValue(random),
      };
      expect(() => written(inputs)).toThrow(/control character/);
    }
  }
});

test('named tools get a spelling whenever there is one', () => {
  const random = seeded(3);
  let served = 0;
  for (let round = 0; round < 500; round++) {
    const named = namedTools(random.times(1 + random.int(3), () => random.pick(TOOLS).name));
    const password = hostileValue(random);
    const serves = (spelling) =>
      named.every((use) => use.stake !== 'required' || readsValue(use.reader, 'password', spelling, toBytes(password)));
    const chosen = / {2}password (.*)\n/.exec(written({ machine: 'a.test', login: 'u', password }, named))[1];
    expect(serves(chosen)).toBe(spellingsOf(password).map(toBytes).some(serves));
    served += Number(serves(chosen));
  }
  expect(served).toBeGreaterThan(200);
});

test('every surveyed reader parses a plain file as we do', () => {
  const random = seeded(4);
  const pieces = [...'aZ09_.:+/=@%~-', 'machine', 'default', 'macdef', 'login', 'password', 'user', 'x'.repeat(1500)];
  const value = () => random.times(1 + random.int(2), () => random.pick(pieces)).join('');
  const view = (text, dialect) => {
    const { entries, faults } = parseBytes(text, dialect);
    return [faults, entries.map((each) => [each.machine, each.login, each.password])];
  };
  const texts = random
    .times(600, () =>
      random.times(1 + random.int(3), (i) => entry(`h${i}.test`, value(), value()) + random.pick(['', '\n'])).join(''),
    )
    .filter(isPlain);
  expect(texts.length).toBeGreaterThan(200);
  for (const text of texts) {
    for (const { reader, tool } of allTools('surveyed'))
      expect(view(text, reader.dialect), tool + text).toEqual(view(text, OWN_DIALECT));
  }
});
