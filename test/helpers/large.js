// Netrc texts of a given size, each large in another way.
const ENTRY = 'machine pkg.example.com\n  login bot\n  password a-token\n';

function repeated(size, piece) {
  const pieces = [];
  for (let length = 0; length + 100 < size; length += pieces.at(-1).length) pieces.push(piece(pieces.length));
  return pieces.join('');
}

export const LARGE = {
  'many entries': (size) => repeated(size, (i) => `machine h${i}.example.com login bot password token-${i}\n`),
  'many quoted entries': (size) => repeated(size, (i) => `machine h${i}.example.com login bot password "token ${i}"\n`),
  'one long token': (size) => ENTRY.replace('a-token', 'x'.repeat(size - 100)),
  'one long line': (size) => repeated(size, (i) => `machine h${i}.example.com login bot password token-${i} `),
  comments: (size) => ENTRY + repeated(size, (i) => `# remark ${i}\n`),
  'blank lines': (size) => ENTRY + '\n'.repeat(size - 100),
};
