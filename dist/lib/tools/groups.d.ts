import type { ExpectedCredential } from './delivery.js';
import type { Misreads } from './simulate.js';
export interface Group {
    /** Its first target, and the index of that. */
    target: ExpectedCredential;
    index: number;
    /** Indexes of `hosts`. */
    members: number[];
}
export declare function groupsOf(targets: readonly ExpectedCredential[], all: readonly Misreads[]): {
    hosts: string[];
    groups: Group[];
};
