export const PRIVATE = 0o600;
