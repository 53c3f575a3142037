import { attempt } from './io.js';
/**
 * Left alone, V8 answers a large input by growing its young heap to over 100 MB. The setting is the
 * whole process's, so the library leaves it to its host. A Node that we have not tried is left alone too.
 */
export function keepHeapSmall() {
    if (parseInt(process.versions.node, 10) > 24)
        return;
    attempt(() => {
        process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
    });
}
