// The rules that CONTRIBUTING.md relies on can fail.
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../../helpers/runner.js';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['netrc/edit', "import '../store/add.js';", /layers above/],
  ['tools/judge', "import '../inputs/read.js';", /layers above/],
  ['store/merge/merge', "import '../../jobs/release.js';", /layers above/],
  ['cli/main', "import '@actions/core';", /restricted/],
  ['inputs/read', "import fs from 'node:fs'; fs.writeFileSync('a', 'b');", /may not write/],
  ['inputs/read', "import fs from 'node:fs'; await fs.promises.writeFile('a', 'b');", /may not write/],
  ['inputs/read', "import { writeFileSync } from 'node:fs';", /as fs/],
  ['registry/http', "import 'node:child_process';", /start a program/],
  ['jobs/release', "process.getBuiltinModule('node:child_process');", /start a program/],
  ['store/disk/write', "await import('node:https');", /may not connect/],
  ['action/main', "await fetch('a');", /may not connect/],
])('src/%s.ts may not have %s', async (file, code, message) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}.ts` });
  expect(messages.map((each) => each.message).join('\n')).toMatch(message);
});
