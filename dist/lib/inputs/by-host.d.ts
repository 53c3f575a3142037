import { type Draft, type Drafts } from './draft.js';
export declare function byHost(listed: readonly Draft[]): Drafts;
