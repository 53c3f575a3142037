/** Splits a machine name into its host, without IPv6 brackets, and its port. */
export declare function splitMachine(machine: string): {
    host: string;
    port?: string;
};
