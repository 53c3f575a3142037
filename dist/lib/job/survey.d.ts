import type { Place, Subject } from '../readers/place.js';
import { type Env } from '../store/location.js';
export type Seen = Pick<Subject, 'text' | 'mode' | 'cite' | 'generated'>;
/** `files` has an item for each real file; `main` must lead to one of them. */
export declare function placeOf(main: string, files: ReadonlyMap<string, Seen>, env: Env): Place;
