import type { Target } from './delivery.js';
import type { Misreads } from './misreads.js';
export interface Group {
    /** Its first target, and the index of that. */
    target: Target;
    index: number;
    /** Indexes of `hosts`. */
    members: number[];
}
export declare function groupsOf(targets: readonly Target[], all: readonly Misreads[]): {
    hosts: string[];
    groups: Group[];
};
