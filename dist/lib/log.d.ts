/** Where messages go. None holds a secret. */
export interface Log {
    info(message: string): void;
    warn(message: string): void;
}
