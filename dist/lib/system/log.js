/* Messages for the user. None holds a secret. */
/** Holds messages back until the work that they describe has succeeded. Each is logged once. */
export class BufferedLog {
    notes = new Set();
    warnings = new Set();
    info(message) {
        this.notes.add(message);
    }
    warn(message) {
        this.warnings.add(message);
    }
    flushTo(log) {
        for (const note of this.notes)
            log.info(note);
        for (const warning of this.warnings)
            log.warn(warning);
    }
}
export const sentences = ({ problem, fix }) => `${problem}. ${fix}`.trimEnd();
export function listOf(items, most = 10) {
    const more = items.length > most ? ` and ${items.length - most} more` : '';
    return items.slice(0, most).join(', ') + more;
}
/** Quotes a word for a command that we suggest. */
export function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
