import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { exportVariable, getInput, saveState, setOutput, setSecret } from '@actions/core';
import { provision } from '../provision.js';
import { log, runStep } from './step.js';
import { writeSummary } from './summary.js';

async function main(): Promise<void> {
  const { env } = process;
  const temp = resolve([env.RUNNER_TEMP].find(Boolean) ?? tmpdir());
  const tools = getInput('tools');
  const result = await provision(
    {
      machine: getInput('machine'),
      login: getInput('login'),
      username: getInput('username'),
      password: getInput('password'),
      account: getInput('account'),
      // Untrimmed, so that line numbers are the user's.
      netrc: getInput('netrc', { trimWhitespace: false }),
      creds: getInput('creds', { trimWhitespace: false }),
      path: getInput('path'),
      tools,
      export: getInput('export'),
      cleanup: getInput('cleanup'),
      ifEmpty: getInput('if-empty'),
    },
    {
      log,
      env,
      cwd: env.GITHUB_WORKSPACE ?? process.cwd(),
      workspace: env.GITHUB_WORKSPACE,
      // The runner empties its temporary folder between jobs, even after a crash.
      holder: (id) => ({ job: temp, marker: join(temp, `setup-netrc-${id}`) }),
      mask: setSecret,
      remember(receipt, inherited) {
        saveState('receipt', JSON.stringify(receipt));
        if (inherited) saveState('inherited', inherited);
      },
      judged(report) {
        writeSummary(report, tools !== '');
      },
    },
  );
  if (result?.exports) exportVariable('NETRC', result.path);
  setOutput('path', result?.path ?? '');
  setOutput('machines', JSON.stringify(result?.machines ?? []));
}

runStep(main);
