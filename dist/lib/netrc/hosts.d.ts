/** Splits a machine name into its host, without IPv6 brackets, and its port. */
export declare function splitMachine(machine: string): {
    host: string;
    port?: string;
};
/** Any other name has at most the colon of its port. */
export declare const isIpv6: (machine: string) => boolean;
