/* Runs the user's command, and stands in for it towards signals. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import { which } from '@actions/io';
import { codeOf } from '../store/files.js';
import { WINDOWS } from '../store/location.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', WINDOWS ? 'SIGBREAK' : 'SIGQUIT'] as const;

type Ending = number | NodeJS.Signals;

/** From its creation on, no signal that can be caught ends this process before `end`. */
export class Supervisor {
  private child?: ChildProcess;
  private early?: NodeJS.Signals;

  constructor() {
    for (const signal of SIGNALS) {
      process.on(signal, () => {
        this.early ??= signal;
        // On Windows the console sends it to the command too, and kill() would cut it short.
        if (!WINDOWS) this.child?.kill(signal);
      });
    }
  }

  async run([name = '', ...args]: readonly string[], env: NodeJS.ProcessEnv): Promise<Ending> {
    const program = WINDOWS ? await withExtension(name) : name;
    // Lets a signal that came while we were writing reach its handler.
    await new Promise(setImmediate);
    if (this.early) return this.early;
    this.child =
      WINDOWS && /\.(?:cmd|bat)$/i.test(program)
        ? spawnBatch([program, ...args], env)
        : spawn(program, args, { env, stdio: 'inherit' });
    try {
      const [code, signal] = (await once(this.child, 'exit')) as [number | null, NodeJS.Signals];
      return code ?? signal;
    } catch (error) {
      throw new Error(`Cannot start ${name} (${codeOf(error)}). Check that it is installed, executable and on PATH.`);
    }
  }

  /** Ends as the command did. */
  end(ending: Ending): void {
    process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
    // Node keeps SIGUSR1 for its debugger.
    if (typeof ending === 'number' || WINDOWS || ending === 'SIGUSR1') return;
    process.removeAllListeners(ending);
    process.kill(process.pid, ending);
  }
}

/** Windows finds only an .exe by its bare name. As in cmd, a program may be in the current folder. */
async function withExtension(name: string): Promise<string> {
  return (await which(name)) || (await which(resolve(name))) || name;
}

/** Only cmd.exe runs a batch file, and it parses the arguments again. */
function spawnBatch(words: readonly string[], env: NodeJS.ProcessEnv): ChildProcess {
  if (words.some((word) => /[\r\n]/.test(word))) {
    throw new Error('A .cmd file cannot take an argument with a line break.');
  }
  // Quotes disarm everything but %. Behind each goes an empty expansion, so that no two pair up.
  const quoted = words.map((word) =>
    /^[\w.:/\\@+-]+$/.test(word) ? word : `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2').replaceAll('%', '%%cd:~,%')}"`,
  );
  return spawn(process.env.ComSpec ?? 'cmd.exe', ['/d', '/e:on', '/v:off', '/s', '/c', `"${quoted.join(' ')}"`], {
    env,
    stdio: 'inherit',
    windowsVerbatimArguments: true,
  });
}
