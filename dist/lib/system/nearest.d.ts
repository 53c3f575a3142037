/** The candidate that a mistyped word was most likely meant to be, if any is close. */
export declare function nearest(typed: string, candidates: readonly string[]): string | undefined;
