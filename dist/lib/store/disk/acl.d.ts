/**
 * Leaves the files that match a pattern to the user alone, with three runs of icacls however many
 * they are. Throws on evidence that someone else has access. Returns false if there is no telling.
 */
export declare function restrictToUser(pattern: string, listing: string): boolean;
