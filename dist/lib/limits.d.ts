export declare const MIB: number;
export declare const LIMITS: {
    readonly inputBytes: number;
    readonly netrcBytes: number;
    readonly recordBytes: number;
    /** Of a file that `check` judges for every tool, without being told which. */
    readonly everyToolBytes: number;
    readonly entries: 35000;
    readonly testUrls: 50;
    /** Of one kind of message, such as syntax errors in a file. */
    readonly messages: 20;
};
export declare const overLimit: (bytes: number) => string;
