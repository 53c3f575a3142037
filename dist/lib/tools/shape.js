/* Readers mind few things in a value, so a spelling is chosen once for all values that agree in those. */
import { toBytes } from '../system/bytes.js';
/** Within a value, these open a comment, end a quote or escape. */
const MARKS = [
    { pattern: /.#/, example: '#' },
    { pattern: /."./, example: '"' },
    { pattern: /.\\./, example: '\\' },
];
/** Some readers end a word at these. All of those do so at a space too. */
const BREAKS = [
    { pattern: /,/, example: ',' },
    { pattern: /[\x80-\xff]/, example: 'é' },
    // buf takes these bytes for spaces, even within a letter.
    { pattern: /[\x85\xa0]/, example: 'à' },
    { pattern: /\xc2\xa0|\xe2\x80[\x87\xaf]/, example: '\u202f' },
    { pattern: /\xe1\x9a\x80|\xe2\x80[\x80-\x86\x88-\x8a]|\xe2\x81\x9f|\xe3\x80\x80/, example: '\u2003' },
];
/** In between these lengths, one spelling may fit a reader's longest line and another not. */
const [FITS_EVERY_LINE, FITS_NO_LINE] = [2000, 16_384];
/** A short value for which the same spelling is best. There are fewer than 2,000 of them. */
export function shapeOf(value) {
    const bytes = toBytes(value);
    if (bytes.length > FITS_EVERY_LINE && bytes.length < FITS_NO_LINE)
        return value;
    const breaks = value.includes(' ') ? ' ' : examplesOf(BREAKS, bytes);
    // Old Python takes any character that stands alone.
    if (/^.$/u.test(value))
        return breaks.at(-1) ?? value;
    const first = /^["#\\]/.test(value) ? value.charAt(0) : '';
    const last = /["\\ ]$/.test(value) ? value.slice(-1) : '';
    return `${first}a${examplesOf(MARKS, bytes)}a${breaks}a${last}`;
}
function examplesOf(kinds, bytes) {
    let examples = '';
    for (const { pattern, example } of kinds)
        if (pattern.test(bytes))
            examples += example;
    return examples;
}
