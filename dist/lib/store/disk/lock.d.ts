/** The start of the name of everything we keep beside a netrc. */
export declare const sidePrefix: (file: string) => string;
export declare function sideFiles(file: string): string[];
/** The right to change one netrc and its record. */
export declare class Lock {
    readonly file: string;
    readonly stem: string;
    /** `stem` starts the name of the flag, and of the holder's temporary files. */
    private constructor();
    static take(file: string): Promise<Lock>;
    get isHeld(): boolean;
    assertHeld(): void;
    /** Also removes the holder's temporary files. */
    drop(): void;
    private get flag();
}
