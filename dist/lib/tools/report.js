/* What the judge finds. None of it holds a secret. */
import { listOf } from '../system/platform.js';
export function describeProblem({ tools, hosts, problem, fix }) {
    const subject = tools.length > 0 ? `${listOf(tools, 30)}, for ${listOf(hosts, 5)}: ` : '';
    return `${subject}${problem}. ${fix}`;
}
