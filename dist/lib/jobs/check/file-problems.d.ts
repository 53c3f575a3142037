import { Readings } from '../../netrc/readings.js';
import { type Bytes } from '../../system/bytes.js';
import type { ExpectedCredential } from '../../tools/delivery.js';
import type { Problem } from '../../tools/report.js';
export declare function fileProblem(problem: string, fix: string, line?: number): Problem;
export declare function readAsMeant(file: Bytes): {
    readings: Readings;
    targets: ExpectedCredential[];
    problems: Problem[];
};
