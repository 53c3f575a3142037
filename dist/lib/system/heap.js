const LARGE_BYTES = 65_536;
let isKeptSmall = false;
/**
 * Left alone, V8 answers a large input by growing its young heap to over 100 MB. This stops that until
 * the event loop next turns, so a program that uses the library gets its setting back. A Node that we
 * have not tried, or that was started with a setting of its own, is left alone.
 */
export function keepHeapSmallFor(bytes) {
    if (bytes <= LARGE_BYTES || isKeptSmall)
        return;
    if (parseInt(process.versions.node, 10) > 24 || process.execArgv.some((flag) => /semi.space/.test(flag)))
        return;
    setKeptSmall(true);
    setImmediate(setKeptSmall, false);
}
function setKeptSmall(isSmall) {
    isKeptSmall = isSmall;
    process.getBuiltinModule('node:v8').setFlagsFromString(`--semi-space-growth-factor=${isSmall ? 1 : 2}`);
}
