import { type Names } from '../inputs/table.js';
export declare const LIBRARY_NAMES: Names;
