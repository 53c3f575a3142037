export declare const splitList: (machines: string) => string[];
/**
 * The machine names to write for a host or URL: `host`, or `host:port` and `host`. The error never
 * repeats the text, which may be a secret in the wrong input.
 */
export declare function machineNames(text: string, origin: string): string[];
