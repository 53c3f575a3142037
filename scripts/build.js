// Compiles src/ into the library, then bundles the action's two steps and the CLI with ncc.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { minify } from 'terser';

const BUNDLES = { main: 'action/main.js', post: 'action/post.js', cli: 'cli/main.js' };
const compiled = resolve('build');

for (const folder of [compiled, 'dist']) fs.rmSync(folder, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noEmit', 'false', '--declaration', '--outDir', compiled], { stdio: 'inherit' });
fs.cpSync(compiled, 'dist/lib', {
  recursive: true,
  filter: (path) => !['action', 'cli'].some((front) => path === join(compiled, front)),
});

// The bundles get a copy of @actions/core in which these imports, and nothing else, are redirected.
const STAND_INS = /from '(?:crypto|@actions\/exec|\.\/oidc-utils\.js|\.\/summary\.js)'/g;
const core = join(compiled, 'node_modules/@actions/core');
fs.cpSync('node_modules/@actions/core', core, { recursive: true });
for (const name of ['core.js', 'file-command.js', 'platform.js']) {
  const code = fs.readFileSync(join(core, 'lib', name), 'utf8');
  fs.writeFileSync(join(core, 'lib', name), code.replace(STAND_INS, "from '../../../../action/core-stand-ins.js'"));
}

// Not minifying: names and structure stay. Only code that nothing calls and the comments go, since
// every job fetches and compiles the action. Node also compiles pure ASCII faster.
async function pruned(code) {
  const compress = { defaults: false, unused: true, side_effects: true, passes: 3 };
  const format = { beautify: true, indent_level: 2, ascii_only: true, quote_style: 3, comments: /CONCATENATED MODULE/ };
  const result = await minify(code, { ecma: 2020, mangle: false, compress, format });
  return `${result.code.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2))}\n`;
}

// Tells V8 to compile the bundle in one pass. Nearly all of it runs, and runs once.
const EAGER = '//# allFunctionsCalledOnLoad\n';

for (const [name, entry] of Object.entries(BUNDLES)) {
  const options = { esm: false, cache: false, quiet: true, license: 'licenses.txt', target: 'es2022' };
  const { code, assets } = await ncc(join(compiled, entry), options);
  fs.mkdirSync(join('dist', name));
  fs.writeFileSync(join('dist', name, 'index.cjs'), name === 'cli' ? code : EAGER + (await pruned(code)), {
    mode: name === 'cli' ? 0o755 : 0o644,
  });
  fs.writeFileSync(join('dist', name, 'licenses.txt'), assets['licenses.txt'].source);
}
fs.rmSync(compiled, { recursive: true });
