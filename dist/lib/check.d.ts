import { type Report } from './readers/verdict.js';
import { type Env } from './store/location.js';
export interface CheckOptions {
    /** By default, the user's netrc. */
    file?: string;
    /** By default all are judged, and none has to pass. */
    tools?: string | readonly string[];
    env?: Env;
}
export interface CheckReport extends Report {
    file: string;
    /** No named tool misreads. */
    ok: boolean;
}
export declare function check({ file: given, tools, env }?: CheckOptions): CheckReport;
