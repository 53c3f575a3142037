import fs from 'node:fs';
import { type Bytes } from '../netrc/encoding.js';
export declare const PRIVATE = 384;
export interface Content {
    bytes: Bytes;
    mode: number;
    gid?: number;
}
export declare const codeOf: (error: unknown) => string;
export declare const isForeign: (stats: fs.Stats) => boolean;
export declare const sameContent: (a: Content | null, b: Content | null) => boolean;
export declare function readBytes(file: string): Bytes;
/** Reads a file that we may have to replace; null if there is none. */
export declare function readOwn(file: string): Content | null;
export declare function isPrivate(file: string, { mode }: Content): boolean;
/** Creates a file that only its owner can read, from before the first byte. */
export declare function createPrivate(file: string, { bytes, mode, gid }: Content, durable: boolean): void;
/**
 * For a full disk, where no new file fits: writes over the old one, which needs no space. The
 * padding keeps the file valid, and free of old secrets, if we die before it is cut to length.
 */
export declare function shrinkInPlace(file: string, { bytes, mode }: Content): boolean;
export declare function sleep(ms: number): void;
/** On Windows a reader or a virus scanner that has the file open makes a change fail for a moment. */
export declare function patiently(change: () => void): void;
export declare function remove(file: string): void;
/** The folders above a file that do not exist, the outermost first. */
export declare function missingFolders(file: string): string[];
export declare function makeFolders(folders: readonly string[]): void;
export declare function removeIfEmpty(folders: readonly string[]): void;
