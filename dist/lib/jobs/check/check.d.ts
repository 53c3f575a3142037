import type { Names } from '../../inputs/table.js';
import { type Env } from '../../system/platform.js';
import type { ExpectedCredential, Report } from '../../tools/types.js';
export interface CheckReport extends Report {
    file: string;
    /** No named tool misreads, and no registry refuses. */
    ok: boolean;
}
export interface CheckRequest {
    file?: string;
    tools: string;
    env: Env;
    workspace: string;
    names: Names;
}
export declare function checkNetrc({ file: given, tools, env, workspace, names }: CheckRequest): {
    report: CheckReport;
    targets: ExpectedCredential[];
};
/** The same, and then tries the file's credentials on the URLs. */
export declare function checkLive(request: CheckRequest, urls: string): Promise<CheckReport>;
