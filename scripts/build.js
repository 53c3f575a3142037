// Compiles src/ into the library, then bundles the action's two steps and the CLI with ncc.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { minify } from 'terser';
import { split } from './split.js';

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

// Most of a step's time goes on parsing its bundle, so what a plain run never calls is loaded on demand.
const PARTS = {
  main: {
    tools: [
      'tools/dialects',
      'tools/table',
      'tools/unknown',
      'tools/delivery',
      'tools/shape',
      'tools/explain',
      'tools/simulate',
      'tools/locate',
      'tools/findings',
      'tools/groups',
      'tools/judge',
      'tools/report',
      'action/summary',
    ],
    inputs: ['inputs/from-json', 'inputs/from-netrc', 'inputs/repairs', 'inputs/paths'],
    store: ['store/merge/remove-ours', 'store/merge/restore-displaced', 'store/disk/acl', 'jobs/release'],
  },
  post: {
    edits: [
      'netrc/faults',
      'netrc/unescaper',
      'netrc/lexer',
      'netrc/parser',
      'store/merge/remove-ours',
      'store/merge/restore-displaced',
      'store/disk/acl',
    ],
  },
};

/** Node parses pure ASCII faster. */
async function minified(code) {
  const options = { ecma: 2020, toplevel: true, compress: { passes: 2 }, format: { ascii_only: true } };
  return `${(await minify(code, options)).code}\n`;
}

for (const [name, entry] of Object.entries(BUNDLES)) {
  const options = { esm: false, cache: false, quiet: true, license: 'licenses.txt', target: 'es2022' };
  const { code: bundled, assets } = await ncc(join(compiled, entry), options);
  const write = (file, text) => fs.writeFileSync(join('dist', name, file), text);
  fs.mkdirSync(join('dist', name));
  write('licenses.txt', assets['licenses.txt'].source);
  // The live check is ncc's one chunk, loaded only for test-url. As a .js file it would be taken for a module.
  const [chunk] = Object.keys(assets).filter((file) => file.endsWith('.js'));
  if (chunk) write('live-check.cjs', assets[chunk].source);
  const code = bundled.replace('"" + chunkId + ".index.js"', '"live-check.cjs"');
  for (const [part, text] of Object.entries(split(code, PARTS[name] ?? {}))) write(`${part}.cjs`, await minified(text));
}
fs.chmodSync('dist/cli/index.cjs', 0o755);
fs.rmSync(compiled, { recursive: true });
