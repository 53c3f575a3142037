/** Builds a word's value from a stretch of text less its escapes. Joining strings would cost 32 bytes a piece. */
export class Unescaper {
  private buffer?: Buffer;
  private length = 0;
  private from = 0;

  constructor(private readonly text: string) {}

  begin(at: number): void {
    this.from = at;
    this.length = 0;
  }

  /** Leaves out the byte at `at`, or puts another in its place. */
  drop(at: number, replacement?: number): void {
    const buffer = (this.buffer ??= Buffer.allocUnsafe(this.text.length));
    while (this.from < at) buffer[this.length++] = this.text.charCodeAt(this.from++);
    if (replacement) buffer[this.length++] = replacement;
    this.from = at + 1;
  }

  end(at: number): string {
    const rest = this.text.slice(this.from, at);
    return this.buffer && this.length > 0 ? this.buffer.toString('latin1', 0, this.length) + rest : rest;
  }
}
