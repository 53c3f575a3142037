/* Speaks to the runner. The toolkit would print through process.stdout, which is slow to load. */
import { EOL } from 'node:os';
import { print } from '../system/io.js';
import { type Log, nodeIsTooOld } from '../system/platform.js';

const command = (name: string, data: string): string =>
  `::${name}::${data.replace(/[%\r\n]/g, encodeURIComponent)}${EOL}`;

/** The runner obeys `##[command]` anywhere in a line, and a path could hold that. */
const asText = (message: string): string => message.replaceAll('##[', '## [');

export const log: Log = {
  info(message) {
    print(1, asText(message.replaceAll('\r', ' ').replaceAll('\n', ' ')) + EOL);
  },
  warn(message) {
    print(1, command('warning', asText(message)));
  },
};

export function mask(secrets: readonly string[]): void {
  print(1, secrets.map((secret) => command('add-mask', secret)).join(''));
}

export function requireNode(): void {
  const reason = nodeIsTooOld();
  if (reason) throw new Error(reason);
}

/** Runs a step and ends the process at once: all output is written, and tearing down takes time. */
export function runStep(step: () => Promise<void>): void {
  step().then(
    () => process.exit(),
    (error: unknown) => {
      print(1, command('error', asText((error as Error).message)));
      process.exit(1);
    },
  );
}
