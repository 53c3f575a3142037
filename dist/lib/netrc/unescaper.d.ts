/** Builds a word's value from a stretch of text less its escapes. Joining strings would cost 32 bytes a piece. */
export declare class Unescaper {
    private readonly text;
    private buffer?;
    private length;
    private from;
    constructor(text: string);
    begin(at: number): void;
    /** Leaves out the byte at `at`, or puts another in its place. */
    drop(at: number, replacement?: number): void;
    end(at: number): string;
}
