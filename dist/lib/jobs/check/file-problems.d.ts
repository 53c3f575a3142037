import { type Bytes } from '../../system/bytes.js';
import type { ExpectedCredential, Problem } from '../../tools/types.js';
export declare function fileProblem(problem: string, fix: string, line?: number): Problem;
export declare function readAsMeant(file: Bytes): {
    targets: ExpectedCredential[];
    problems: Problem[];
};
