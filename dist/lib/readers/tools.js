import { TOOLS } from './table.js';
const namesOf = (tool) => [tool.name, ...(tool.aliases ?? [])];
/** The readers behind a list of tools, each with an optional `@version`. */
export function namedTools(list = '', input = 'tools') {
    const words = [list]
        .flat()
        .join(',')
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    return [...new Set(words)].flatMap((word, index) => {
        const [, name = '', version] = /^([^@]*)(?:@(.*))?$/.exec(word) ?? [];
        const tool = TOOLS.find((known) => namesOf(known).includes(name));
        if (!tool) {
            const what = /^[a-z][a-z\d-]{0,11}$/.test(name) ? `"${name}"` : `item ${index + 1}`;
            const known = TOOLS.flatMap(namesOf).join(', ');
            throw new Error(`${input}: ${what} is not a known tool. Choose from ${known}.`);
        }
        if (version !== undefined && !/^v?\d+(?:\.\d+)*(?:\.x)?$/.test(version)) {
            throw new Error(`${input}: the version of ${name} is not a number. Write it as ${name}@1.2.`);
        }
        if (version === undefined || tool.ignoresVersion)
            return usesOf(tool, word, 'required');
        const reader = tool.readers.find(({ since }) => !since || reaches(version, since));
        if (!reader) {
            throw new Error(`${input}: ${word} is older than any ${name} we know. Use a later version.`);
        }
        return [{ tool: word, label: word, reader, main: true, stake: 'required' }];
    });
}
/** Every tool, the most-used first. */
export function allTools(stake) {
    return TOOLS.flatMap((tool) => usesOf(tool, tool.name, stake)).filter((use) => stake !== 'surveyed' || !use.reader.onlyWhenNamed);
}
function usesOf(tool, name, stake) {
    const uses = tool.readers.flatMap((reader) => {
        if (!reader.use)
            return [];
        const main = reader.use === 'current';
        const plain = name === 'python' ? 'python (pip)' : name;
        const runsOn = tool.name === 'python' && name !== 'python' ? `${name} on Python` : plain;
        const label = main ? plain : `${runsOn} ${versionsOf(tool, reader)}`;
        return [{ tool: name, label, reader, main, stake: !main && stake === 'required' ? 'wanted' : stake }];
    });
    return mainFirst(uses);
}
export const mainFirst = (uses) => [...uses].sort((a, b) => Number(b.main) - Number(a.main));
/** Says which programs a row stands for, such as "from 7.84, before 8.11". */
export function versionsOf(tool, reader) {
    const next = tool.readers[tool.readers.indexOf(reader) - 1]?.since;
    const range = [reader.since && `from ${reader.since}`, next && `before ${next}`];
    return [reader.variant, range.filter(Boolean).join(' to ')].filter(Boolean).join(' ');
}
/** A version with fewer parts stands for the newest of its kind: 3 reaches 3.11. */
function reaches(version, since) {
    const parts = version.match(/\d+/g) ?? [];
    const differences = since.split('.').map((part, i) => Number(parts[i] ?? Infinity) - Number(part));
    return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
