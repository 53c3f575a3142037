import type { Bytes } from '../netrc/encoding.js';
/** All that `release` needs. It can be saved before anything is written. */
export interface Receipt {
    id: string;
    /** As the tools name them. */
    paths: string[];
    /** The same, with links followed. */
    files: string[];
    /** Those that did not exist. */
    folders: string[];
    marker?: string;
}
/** FNV-1a: long enough to tell entries apart, too short to give a token away. */
export declare function fingerprint({ id }: Receipt, identity: Bytes): string;
export declare function createMarker({ marker }: Receipt): void;
export declare function keepFingerprints(receipt: Receipt, identities: readonly Bytes[]): void;
/** Also removes the marker: from here on, any later use finishes a release that fails. */
export declare function takeFingerprints({ id, marker }: Receipt): Set<string>;
