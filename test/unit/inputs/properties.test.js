import { expect, test } from 'vitest';
import { readInputs } from '../../../src/inputs/read.ts';
import { requestFrom } from '../../../src/inputs/validate.ts';
import { LIBRARY_NAMES } from '../../../src/inputs/table.ts';
import { parse } from '../../../src/library/document.ts';
import { toBuffer, toBytes } from '../../../src/system/bytes.ts';
import { lookupIn } from '../../../src/netrc/lookup.ts';
import { parseBytes } from '../../../src/netrc/parser.ts';
import { Readings } from '../../../src/netrc/readings.ts';
import { isPlainValue, spellingsOf } from '../../../src/netrc/format.ts';
import { delivers, nameFor, readsValue } from '../../../src/tools/delivery.ts';
import { GO, RUBY_GEM } from '../../../src/tools/dialects.ts';
import { Entries } from '../../../src/tools/entries.ts';
import { isPlain, isWithinLimits } from '../../../src/tools/plain.ts';
import { shapeOf } from '../../../src/tools/shape.ts';
import { TOOLS } from '../../../src/tools/table.ts';
import { mainVersions, namedTools } from '../../../src/tools/select.ts';
import { hostileValue, seeded } from '../../helpers/random.js';
import { entry } from '../../helpers/scratch.js';

const pathContext = { env: {}, cwd: '/' };
const READERS = TOOLS.flatMap((tool) => tool.versions);

function written(inputs, named = []) {
  const { credentials } = requestFrom(readInputs(inputs, LIBRARY_NAMES, pathContext), LIBRARY_NAMES, pathContext);
  return new Entries(credentials, named).blocks.map((block) => block.text).join('');
}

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
    const named = namedTools(random.times(1 + random.int(3), () => random.pick(TOOLS).name).join(), 'tools');
    const password = hostileValue(random);
    const serves = (spelling) =>
      named.flatMap(mainVersions).every((reader) => readsValue(reader, 'password', spelling, toBytes(password)));
    const chosen = / {2}password (.*)\n/.exec(written({ machine: 'a.test', login: 'u', password }, named))[1];
    expect(serves(chosen)).toBe(spellingsOf(password).map(toBytes).some(serves));
    served += Number(serves(chosen));
  }
  expect(served).toBeGreaterThan(200);
});

test('every reader treats the spellings of a value as it does those of its shape', () => {
  const random = seeded(5);
  const verdicts = (reader, value) =>
    spellingsOf(value).map((each) => readsValue(reader, 'password', toBytes(each), toBytes(value)));
  // What it garbles, it garbles in every spelling.
  const parsers = [...new Set(READERS.map((reader) => reader.dialect))].map((dialect) => ({ dialect }));
  const values = random
    .times(1500, () => hostileValue(random) + hostileValue(random))
    .filter((value) => !isPlainValue(value) && spellingsOf(value).length > 1);
  const kinds = [...' ,#"\\néà\u00a0\u2003', ''];
  const short = kinds.flatMap((a) => kinds.flatMap((b) => kinds.map((c) => a + b + c)));
  const spaces = [...'\u1680\u2000\u2007\u200a\u200b\u202f\u205f\u3000\ufeff'].map((space) => `a${space}b`);
  expect(values.length).toBeGreaterThan(400);
  for (const value of [...values, ...short, ...spaces].filter((each) => each.trim() && !isPlainValue(each))) {
    expect(
      parsers.map((each) => verdicts(each, shapeOf(value))),
      value,
    ).toEqual(parsers.map((each) => verdicts(each, value)));
  }
});

test("a long value gets the spelling that fits the named reader's line", () => {
  const inputs = (length) => ({ machine: 'a.test', login: 'u', password: 'a\\'.repeat(length) });
  const named = namedTools('curl@8.5', 'tools');
  expect([written(inputs(1300), named).includes('"'), written(inputs(1400), named).includes('"')]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['a default', '"a d\\efault"'],
  ['macdef machine b', '"m\\acdef m\\achine b"'],
])('no keyword in %j can open an entry', (value, spelling) => {
  expect(spellingsOf(value)).toEqual([spelling]);
});

test('within its limits, every reader gets each credential of a plain file', () => {
  const random = seeded(4);
  const pieces = [...'aZ09_.:+/=@%~-', 'machine', 'default', 'macdef', 'login', 'password', 'user', 'x'.repeat(1500)];
  const value = () => random.times(1 + random.int(2), () => random.pick(pieces)).join('');
  const hosts = () =>
    random.pick([['a.test'], ['b.test'], ['c.test:81', 'c.test'], ['D.test'], ['e.test:81'], ['machine'], ['::1']]);
  const entries = (login, password) =>
    hosts()
      .map((host) => entry(host, login, password) + random.pick(['', '\n']))
      .join('');
  const texts = random.times(1500, () => random.times(1 + random.int(3), () => entries(value(), value())).join(''));
  const plain = texts.filter((text) => isPlain(new Readings(text)));
  expect(plain.length).toBeGreaterThan(150);
  for (const text of plain) {
    const own = parseBytes(text).entries;
    const longest = Math.max(...own.map(({ start, end }) => end - start));
    for (const reader of READERS.filter(({ dialect }) => isWithinLimits(text, longest, dialect))) {
      const lookup = lookupIn(parseBytes(text, reader.dialect), reader.dialect);
      const isDelivered = ({ machine, login, password }) =>
        delivers(reader, lookup(nameFor(reader, machine.value)), login.value, password.value);
      expect(own.every(isDelivered), reader.evidence.detail + text).toBe(true);
    }
  }
});
