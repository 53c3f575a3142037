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
// They would bring its HTTP client into every job, and load Node's network and crypto modules.
const STAND_INS = /from '(?:crypto|@actions\/exec|\.\/oidc-utils\.js|\.\/summary\.js)'/g;
const core = join(compiled, 'node_modules/@actions/core');
fs.cpSync('node_modules/@actions/core', core, { recursive: true });
for (const name of ['core.js', 'file-command.js', 'platform.js']) {
  const code = fs.readFileSync(join(core, 'lib', name), 'utf8');
  fs.writeFileSync(join(core, 'lib', name), code.replace(STAND_INS, "from '../../../../action/core-stand-ins.js'"));
}

// Not minifying: names and structure stay. Only code that nothing calls and the comments go, which
// takes about 0.05 off the benchmark. Node also compiles pure ASCII faster.
async function pruned(code) {
  const compress = { defaults: false, unused: true, side_effects: true, passes: 3 };
  const format = { beautify: true, indent_level: 1, ascii_only: true, quote_style: 3, comments: /CONCATENATED MODULE/ };
  return `${(await minify(code, { ecma: 2020, mangle: false, compress, format })).code}\n`;
}

for (const [name, entry] of Object.entries(BUNDLES)) {
  const options = { esm: false, cache: false, quiet: true, license: 'licenses.txt', target: 'es2022' };
  const { code: bundled, assets } = await ncc(join(compiled, entry), options);
  // The live check is the one chunk, loaded only for test-url. As a .js file it would be taken for a module.
  const [chunk] = Object.keys(assets).filter((file) => file.endsWith('.js'));
  const code = bundled.replace('"" + chunkId + ".index.js"', '"live-check.cjs"');
  fs.mkdirSync(join('dist', name));
  fs.writeFileSync(join('dist', name, 'index.cjs'), name === 'cli' ? code : await pruned(code), {
    mode: name === 'cli' ? 0o755 : 0o644,
  });
  if (chunk) fs.writeFileSync(join('dist', name, 'live-check.cjs'), assets[chunk].source);
  fs.writeFileSync(join('dist', name, 'licenses.txt'), assets['licenses.txt'].source);
}
fs.rmSync(compiled, { recursive: true });
