// Fills the generated parts of the docs from action.yml and the built table of readers.
// With --check, it only says whether they are current.
import fs from 'node:fs';
import { format } from 'prettier';
import { parse } from 'yaml';
import { toBytes } from '../dist/lib/netrc/encoding.js';
import { spellingsOf } from '../dist/lib/netrc/spelling.js';
import { parsesOf, reading, readsValue } from '../dist/lib/readers/reading.js';
import { TOOLS } from '../dist/lib/readers/table.js';
import { versionsOf } from '../dist/lib/readers/tools.js';

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const code = (text) => (text ? `\`${text}\`` : '');
const { inputs, outputs } = parse(fs.readFileSync('action.yml', 'utf8'));

// Tools that only link libcurl would repeat its rows.
const readers = TOOLS.flatMap((tool) =>
  tool.readers
    .filter((reader) => reader.variant !== 'with libcurl' || reader.use === 'current')
    .map((reader) => ({ tool, reader, name: `${tool.name} ${versionsOf(tool.readers, [reader])}` })),
);
const perReader = (head, cells) =>
  table(
    ['reader', ...head],
    readers.map((each) => [each.name, ...cells(each.reader, each.tool)]),
  );

const VALUES = ['a#b', '#ab', 'a b', '"ab', 'a\\b', 'a,b', 'pä'];
function spellings(reader, value) {
  const works = spellingsOf(value).map((each) => readsValue(reader, 'password', toBytes(each), toBytes(value)));
  const [bare, quoted] = [works[0], works.slice(1).includes(true)];
  return bare && quoted ? 'both' : bare ? 'bare' : quoted ? 'quoted' : '**no**';
}

const ENTRY = 'machine h\n  login u\n  password p\n';
const FILES = {
  'one line': 'machine h login u password p\n',
  comment: `${ENTRY}# a b\n`,
  'blank, comment': `${ENTRY}\n# a b\n`,
  CRLF: ENTRY.replaceAll('\n', '\r\n'),
  account: `${ENTRY}  account a\n`,
  'quoted neighbour': `${ENTRY}machine n\n  login u\n  password "a b"\n`,
  'first duplicate': ENTRY + ENTRY.replace('password p', 'password q'),
};
function reads(reader, text) {
  const values = { login: 'u', password: 'p' };
  const obstacle = reading(
    reader,
    { text, cite: () => ({}) },
    parsesOf(text),
  )({ machine: 'h', ...values, spelled: values });
  return obstacle ? '**no**' : 'yes';
}

const EVIDENCE = { ci: 'run in CI', run: 'run outside CI', source: '**source only**' };
const limitsOf = ({ dialect }) =>
  Object.entries(dialect.limits ?? {})
    .map(([what, bytes]) => `${what} ${bytes}`)
    .join(', ');
const placeOf = ({ optionOnly, option, variable }) =>
  optionOnly
    ? `only ${code(option)}`
    : ({ file: '`NETRC`, home', folder: '`NETRC` as a folder, home' }[variable] ?? 'home');

const PARTS = {
  'README.md': {
    inputs: table(
      ['input', 'default', 'meaning'],
      Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]),
    ),
    outputs: table(
      ['output', 'meaning'],
      Object.entries(outputs).map(([name, output]) => [code(name), output.description]),
    ),
  },
  'docs/compatibility.md': {
    names: TOOLS.map(
      (tool) => code(tool.name) + (tool.aliases ? ` (also ${tool.aliases.map(code).join(', ')})` : ''),
    ).join(', '),
    evidence: perReader(['without a version', 'evidence', 'of what'], ({ use, evidence }) => [
      { current: 'must work', hosted: 'warns' }[use] ?? '',
      EVIDENCE[evidence.kind],
      evidence.detail,
    ]),
    values: perReader(VALUES.map(code), (reader) => VALUES.map((value) => spellings(reader, value))),
    files: perReader(Object.keys(FILES), (reader) => Object.values(FILES).map((text) => reads(reader, text))),
    places: perReader(['looks at', 'names on Windows', 'port in name', 'mode', 'limits in bytes'], (reader) => [
      placeOf(reader),
      reader.windows?.names.map(code).join(', ') ?? '',
      reader.keepsPort ? 'yes' : '',
      { private: 'private', exact: '0600' }[reader.mode] ?? '',
      limitsOf(reader),
    ]),
    notes: [
      ...new Set(readers.flatMap(({ tool, reader }) => (reader.note ? `- ${tool.name} ${reader.note}.` : []))),
    ].join('\n'),
  },
};

for (const [file, parts] of Object.entries(PARTS)) {
  const current = fs.readFileSync(file, 'utf8');
  const filled = current.replace(
    /(<!-- generated: (\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n\n${parts[name]}\n\n${end}`,
  );
  const wanted = await format(filled, { filepath: file, singleQuote: true, printWidth: 120 });
  if (!process.argv.includes('--check')) fs.writeFileSync(file, wanted);
  else if (wanted !== current) throw new Error(`${file} is stale. Run npm run docs.`);
}
