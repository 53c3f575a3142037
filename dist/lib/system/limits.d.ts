export declare const MIB: number;
export declare const LIMITS: {
    readonly inputBytes: number;
    readonly netrcBytes: number;
    readonly recordBytes: number;
    /** Of a text that is judged for every tool, without anyone asking for that. */
    readonly everyToolBytes: number;
    readonly hosts: 32000;
    /** A host with a port makes two. */
    readonly entries: 45000;
    /** Summed over all the grammars in which a file is read for a verdict. */
    readonly entriesJudged: 140000;
    /** That a parse lists. Later ones are kept in the file, but do not help a displaced entry back to its place. */
    readonly comments: 100000;
    readonly pathLength: 4096;
    readonly testUrls: 50;
    /** Of one kind of message, such as syntax errors in a file. */
    readonly messages: 20;
};
export declare const overLimit: (bytes: number) => string;
export type Written = Partial<Record<'hosts' | 'entries' | 'bytes', number>>;
/** The refusal of a step that would write this much, if it is too much. */
export declare function excessOf({ hosts, entries, bytes }: Written): Error | undefined;
