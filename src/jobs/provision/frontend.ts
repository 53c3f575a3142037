/* What the action, the CLI and the library each supply to a provision, and get back. */
import type { Names } from '../../inputs/table.js';
import type { Answer } from '../../registry/verdict.js';
import type { Lifetime } from '../../store/leases.js';
import type { Receipt } from '../../store/receipt.js';
import type { Env, Log } from '../../system/platform.js';
import type { Report } from '../../tools/report.js';

export interface Frontend {
  log: Log;
  env: Env;
  /** Relative paths start here. */
  cwd: string;
  /** The checkout, if the front knows of one. */
  workspace?: string;
  names: Names;
  lifetime: Lifetime;
  /** The front itself calls `release`, even with `cleanup: false`. */
  releases?: boolean;
  /** Called before any message. */
  mask?(secret: string): void;
  /** Called before the disk is touched. `inherited` is the file that NETRC named until now. */
  remember?(receipt: Receipt, inherited?: string): void;
  /** Called with the registries' answers and the verdicts, whether or not they stop the job. */
  tested?(answers: readonly Answer[]): void;
  judged?(report: Report, toolsAreNamed: boolean): void;
  /** Called last, while a failure can still undo everything. */
  publish?(result: Result): void;
}

export interface Result {
  path: string;
  machines: string[];
  /** Whether `NETRC` is to name `path`. */
  exports: boolean;
  receipt: Receipt;
}
