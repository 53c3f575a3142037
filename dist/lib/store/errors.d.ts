export declare function reasonFor(error: unknown): string;
/** Runs a step of writing a netrc, and gives its failure the file's name and a way out. */
export declare function explained<Result>(file: string, step: () => Result): Result;
