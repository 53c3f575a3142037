/**
 * A string with one character for each byte. Files are handled in this form, so that text in a
 * legacy encoding survives an edit and lengths are those the tools count.
 */
export type Bytes = string;
export declare const isAscii: (text: string) => boolean;
export declare const toBytes: (data: string | Uint8Array) => Bytes;
export declare const toBuffer: (bytes: Bytes) => Buffer;
export declare const isValidUtf8: (bytes: Bytes) => boolean;
/** Decodes UTF-8, or Windows-1252 when the bytes are not UTF-8. */
export declare function toText(bytes: Bytes): string;
/** Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark. Other bytes stay as they are. */
export declare function toPlainBytes(bytes: Bytes): Bytes;
