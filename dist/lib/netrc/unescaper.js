/** Builds a word's value from a stretch of text less its escapes. Joining strings would cost 32 bytes a piece. */
export class Unescaper {
    text;
    buffer;
    length = 0;
    from = 0;
    constructor(text) {
        this.text = text;
    }
    begin(at) {
        this.from = at;
        this.length = 0;
    }
    /** Leaves out the byte at `at`, or puts another in its place. */
    drop(at, replacement) {
        const buffer = (this.buffer ??= Buffer.allocUnsafe(this.text.length));
        while (this.from < at)
            buffer[this.length++] = this.text.charCodeAt(this.from++);
        if (replacement)
            buffer[this.length++] = replacement;
        this.from = at + 1;
    }
    end(at) {
        const rest = this.text.slice(this.from, at);
        return this.buffer && this.length > 0 ? this.buffer.toString('latin1', 0, this.length) + rest : rest;
    }
}
