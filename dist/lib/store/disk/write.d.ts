import { type Content } from './files.js';
import type { Lock } from './lock.js';
export declare class Writer {
    private readonly netrcCount;
    readonly warnings: string[];
    /** Empty files with a private ACL, for each Windows volume. A rename within a volume keeps the ACL. */
    private readonly blanks;
    private batches;
    constructor(netrcCount: number);
    /** Deletes the file if there is no content. `durable` waits until the disk has it. */
    write(lock: Lock, file: string, content: Content | null, durable: boolean): void;
    /** For removing secrets, which on a full disk matters more than doing it in one step. */
    writeOrShrink(lock: Lock, file: string, content: Content | null, durable: boolean): void;
    private blank;
}
export declare function assertHeld(lock: Lock): void;
