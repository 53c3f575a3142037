import type { Env } from '../system/platform.js';
import type { Receipt } from './receipt.js';
export declare function noteLinks({ id, paths }: Receipt, env: Env): void;
export declare function notedLinks(path: string): {
    path: string;
    id: string;
    target: string;
}[];
export declare function forgetLink(path: string, id: string): void;
