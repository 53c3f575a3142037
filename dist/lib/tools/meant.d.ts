import { type Bytes } from '../netrc/encoding.js';
import { Readings } from '../netrc/readings.js';
import type { Target } from './delivery.js';
import type { Problem } from './report.js';
export declare function fileProblem(problem: string, fix: string, line?: number): Problem;
export declare function readAsMeant(file: Bytes): {
    readings: Readings;
    targets: Target[];
    problems: Problem[];
};
