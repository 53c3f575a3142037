/**
 * Left alone, V8 answers a large input by growing its young heap to over 100 MB. The setting is the
 * whole process's, so the library leaves it to its host. A Node that we have not tried is left alone too.
 */
export declare function keepHeapSmall(): void;
