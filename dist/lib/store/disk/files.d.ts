import fs from 'node:fs';
import { type Owner } from '../../system/paths.js';
import { type Content } from '../types.js';
/** A file that we will not touch, as opposed to one that the system fails on. */
export declare class Refusal extends Error {
}
export declare function notRegularFile(stats: fs.Stats): Refusal;
export declare const sameContent: (a: Content | null, b: Content | null) => boolean;
/** Reads a file that we may have to replace; null if there is none. */
export declare function readContent(file: string, limit: number, mayBeOwnedBy: (uid: number) => boolean): Content | null;
/** Group bits beyond those of everyone may be the mask of an ACL, which Node can neither see nor copy. */
export declare const mayHaveAcl: ({ mode }: Content) => boolean;
/** Fills a file that only its owner can read, from before the first byte. On Windows it must exist, with its ACL. */
export declare function fillPrivate(file: string, content: Content, durable: boolean): void;
export declare const isDiskFull: (error: unknown) => boolean;
/**
 * Writes over a file, which keeps its ACL and needs no space unless it grows. The padding keeps the
 * file valid, and free of old secrets, if we die before it is cut to length.
 */
export declare function overwrite(file: string, { bytes, mode }: Content): void;
/** Writes a small file that holds no secret. */
export declare function writeNote(file: string, text: string, flag: string, owner?: Owner): void;
export declare function rename(from: string, to: string): void;
export declare function remove(file: string): void;
/** The folders above a file that do not exist, the outermost first. */
export declare function missingFolders(file: string): string[];
export declare function makeFolders(folders: readonly string[], owner?: Owner): void;
export declare function removeIfEmpty(folders: readonly string[]): void;
