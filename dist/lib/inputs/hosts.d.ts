export declare const splitList: (machines: string) => string[];
/** The user and password that a URL holds. */
export declare function userIn(url: string): {
    login: string;
    password: string;
} | undefined;
/** The machine names to write for a host or URL: `host`, or `host:port` and `host`. */
export declare function machineNames(text: string, subject: () => string): [string, ...string[]];
