export declare const MIB: number;
export declare const LIMITS: {
    readonly inputBytes: number;
    readonly netrcBytes: number;
    readonly recordBytes: number;
    readonly entries: 50000;
    readonly testUrls: 50;
    /** Of one kind of message, such as syntax errors in a file. */
    readonly messages: 20;
};
export declare const overLimit: (bytes: number) => string;
