import { type Content } from './files.js';
export declare const readKept: (file: string) => Content | null;
/** Where the file system has no hard links, the copy in the record serves. */
export declare function keep(file: string): void;
export declare function hideKept(file: string): void;
/** Returns false unless the kept file is just what the user's file should now be. */
export declare function restoreKept(file: string, wanted: Content): boolean;
export declare function dropKeptUnless(file: string, neededInode: string | undefined): void;
