/**
 * Left alone, V8 answers a large input by growing its young heap to over 100 MB. This stops that until
 * the event loop next turns, so a program that uses the library gets its setting back. A Node that we
 * have not tried, or that was started with a setting of its own, is left alone.
 */
export declare function keepHeapSmallFor(bytes: number): void;
