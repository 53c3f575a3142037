import { type Place } from './place.js';
import { type Target } from './reading.js';
import { type Use } from './tools.js';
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
/** Holds no secret. */
export interface Report {
    tools: string[];
    /** One status for each tool, by its name. */
    hosts: {
        host: string;
        status: Record<string, Status>;
    }[];
    problems: Problem[];
    /** Settings that the named tools need. */
    notes: string[];
}
/** Answers, for each tool and host: will it find the file, and get exactly this credential? */
export declare function judge(uses: readonly Use[], place: Place, targetsIn: (text: string) => Target[]): Report;
export declare function listOf(items: readonly string[], most?: number): string;
export declare function describeProblem({ tools, hosts, problem, fix }: Problem): string;
