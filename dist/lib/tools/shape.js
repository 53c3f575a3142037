/* Readers mind few things in a value, so a spelling is chosen once for all values that agree in those. */
import { toBytes } from '../netrc/encoding.js';
/** Within a value, these open a comment, end a quote or escape. */
const MARKS = [
    [/.#/, '#'],
    [/."./, '"'],
    [/.\\./, '\\'],
];
/** Some readers end a word at these. All of those do so at a space too. */
const BREAKS = [
    [/,/, ','],
    [/[\x80-\xff]/, 'é'],
    // buf takes these bytes for spaces, even within a letter.
    [/[\x85\xa0]/, 'à'],
    [/\xc2\xa0|\xe2\x80[\x87\xaf]/, '\u202f'],
    [/\xe1\x9a\x80|\xe2\x80[\x80-\x86\x88-\x8a]|\xe2\x81\x9f|\xe3\x80\x80/, '\u2003'],
];
/** In between these lengths, one spelling may fit a reader's longest line and another not. */
const [FITS_EVERY_LINE, FITS_NO_LINE] = [2000, 16_384];
/** A short value for which the same spelling is best. There are fewer than 2,000 of them. */
export function shapeOf(value) {
    const bytes = toBytes(value);
    if (bytes.length > FITS_EVERY_LINE && bytes.length < FITS_NO_LINE)
        return value;
    const examplesOf = (kinds) => kinds.filter(([kind]) => kind.test(bytes)).map(([, example]) => example);
    const breaks = value.includes(' ') ? [' '] : examplesOf(BREAKS);
    const first = /^["#\\]/.exec(value)?.[0] ?? '';
    // Old Python takes any character that stands alone.
    if (/^.$/u.test(value))
        return breaks.at(-1) ?? value;
    const last = /["\\ ]/.exec(value.slice(-1))?.[0] ?? '';
    return [first, ...examplesOf(MARKS), ...breaks, last].join('a');
}
