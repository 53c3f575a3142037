/* What the judge finds. None of it holds a secret. */
import { listOf } from '../system/platform.js';

/** What keeps a reader from a credential. */
export interface Obstacle {
  line?: number;
  /** Follows the tool's name. */
  problem: string;
  fix: string;
  /** It may well work: we cannot tell from here. */
  isUnsure?: boolean;
  /** It lies in the tool's nature, and would be said of every job. */
  isInherent?: boolean;
  /** The tool has a setting that names the file. */
  isMendedByOption?: boolean;
}

/** `partly`: some versions misread, or it depends on something we cannot see. */
export type Status = 'ok' | 'partly' | 'no';

export interface Problem {
  tools: string[];
  hosts: string[];
  line?: number;
  problem: string;
  fix: string;
  /** A tool that was named will not get its credential. */
  fatal: boolean;
}

export interface Report {
  tools: string[];
  /** One status for each tool, by its name. */
  hosts: { host: string; status: Record<string, Status> }[];
  problems: Problem[];
  /** Settings that the named tools need. */
  notes: string[];
}

export function describeProblem({ tools, hosts, problem, fix }: Problem): string {
  const subject = tools.length > 0 ? `${listOf(tools, 30)}, for ${listOf(hosts, 5)}: ` : '';
  return `${subject}${problem}. ${fix}`;
}
