/* How much we read and write. docs/behaviour.md has the same table. */
export const MIB = 1024 * 1024;
export const LIMITS = {
    inputBytes: MIB,
    netrcBytes: 4 * MIB,
    recordBytes: 32 * MIB,
    /** Of a file that `check` judges for every tool, without being told which. */
    everyToolBytes: MIB / 4,
    entries: 35_000,
    testUrls: 50,
    /** Of one kind of message, such as syntax errors in a file. */
    messages: 20,
};
export const overLimit = (bytes) => `over the limit of ${bytes / MIB} MiB`;
