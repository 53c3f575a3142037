import { exportVariable, getState } from '@actions/core';
import { releaseReceipt } from '../jobs/release.js';
import type { Receipt } from '../store/receipt.js';
import { requireNode } from '../system/platform.js';
import { log, runStep } from './step.js';

// Inputs are evaluated again for post and may differ, so only the saved state counts.
async function post(): Promise<void> {
  const receipt = getState('receipt');
  if (!receipt) return;
  requireNode();
  await releaseReceipt(JSON.parse(receipt) as Receipt, log, process.env);
  // The post steps of earlier actions are still to run.
  const inherited = getState('inherited');
  if (inherited) exportVariable('NETRC', inherited);
}

const finished = runStep(post);

/** The runner only loads this file. `@github/local-action` also waits for this function. */
export const run = (): Promise<void> => finished;
