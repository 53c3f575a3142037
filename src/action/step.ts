import { info, setFailed, warning } from '@actions/core';
import type { Log } from '../log.js';
import './stdout.js';

/** The runner obeys `##[command]` anywhere in a line, and a path could hold that. */
const asText = (message: string): string => message.replaceAll('##[', '## [');

export const log: Log = {
  info(message) {
    info(asText(message.replace(/[\r\n]/g, ' ')));
  },
  warn(message) {
    warning(asText(message));
  },
};

/** Runs a step and ends the process at once: all output is written, and tearing down takes time. */
export function runStep(step: () => Promise<void>): void {
  void step()
    .catch((error: unknown) => {
      setFailed(asText((error as Error).message));
    })
    .then(() => process.exit());
}
