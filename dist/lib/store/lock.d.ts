import { type Content } from './files.js';
/** The start of the name of everything we keep beside a netrc. */
export declare const sidePrefix: (file: string) => string;
export declare function sideFiles(file: string): string[];
/** The right to change one netrc and its record. */
export declare class Lock {
    private readonly flag;
    private constructor();
    static take(file: string): Promise<Lock>;
    /** Replaces a file in one step, or deletes it. `durable` waits until the disk has it. */
    write(file: string, content: Content | null, durable: boolean): void;
    /** Set while secrets are being removed, which matters more than doing it in one step. */
    mayWriteInPlace: boolean;
    drop(): void;
    private get temporary();
}
