import { toText } from '../netrc/encoding.js';
import { describeFault } from '../netrc/faults.js';
import { lineNumbers } from '../netrc/lexer.js';
import { lookupIn } from '../netrc/lookup.js';
import { parseBytes } from '../netrc/parser.js';
import { isPlain } from '../netrc/plain.js';
import { parsesOf } from '../readers/reading.js';
import { allTools, labelsOf } from '../readers/tools.js';
import { listOf } from '../readers/verdict.js';
import { entriesOf } from '../store/merge.js';
export function warningsFor({ file, original, others }, lease, named) {
    const warnings = [];
    const parsed = parseBytes(original);
    const lineAt = lineNumbers(original);
    const [fault] = parsed.faults;
    if (fault) {
        warnings.push(`${file} has a syntax error on line ${lineAt(fault.at)}, so some tools may ignore it: ${describeFault(fault)}`);
    }
    const ours = new Map(lease.blocks.map((block) => [block.machine, block.text]));
    const contested = others
        .flatMap((other) => (other.job === lease.job ? [] : other.blocks))
        .filter((block) => (ours.get(block.machine) ?? block.text) !== block.text)
        .map((block) => toText(block.machine));
    if (contested.length > 0) {
        warnings.push(`Another job on this machine has a different credential for ${listOf([...new Set(contested)])} in the same netrc. Both jobs now get this one. Give each job its own \`path\`.`);
    }
    // Without `tools`, the survey of every tool has said this already.
    const blinded = named.length > 0 ? blindedBy(lease.blocks) : [];
    if (blinded.length > 0) {
        warnings.push(`While the new entries are in ${file}, its other entries are lost to ${blinded.join(', ')}. If another step or job needs them, give this one its own \`path\`.`);
    }
    const lookup = lookupIn(parsed);
    for (const { block, entry } of entriesOf(lease.carried)) {
        const own = ours.has(block.machine) ? undefined : lookup(block.machine);
        if (!own?.machine || own.password?.value === entry.password?.value)
            continue;
        warnings.push(`${file}, line ${lineAt(own.start)}: for this job, the entry gives way to one for the same host from the file that NETRC named.`);
    }
    return warnings;
}
/** The tools that would not find an ordinary entry behind these. */
function blindedBy(blocks) {
    const probe = 'machine probe\n  login l\n  password p\n';
    const text = blocks.map((block) => (block.machine === 'default' ? '' : block.text)).join('') + probe;
    if (isPlain(text))
        return [];
    const parses = parsesOf(text);
    const misses = ({ reader: { dialect } }) => parses(dialect).lookup('probe')?.password?.value !== 'p';
    return labelsOf(allTools('surveyed').filter(misses));
}
