import { selected } from './select.js';
import { knownTools } from './table.js';
/** Such a tool crashes when NETRC names a file. */
const needsFolder = (tool) => tool.versions.some((version) => version.variable === 'folder');
/** Why NETRC had better stay unset, if it had. A weaker sign only draws a warning, since the job may rely on NETRC. */
export function reasonNotToExport({ named, shown }) {
    if (named.some(({ tool }) => needsFolder(tool)))
        return 'it is among the tools';
    const sign = shown.find(({ isFirm }) => isFirm);
    return sign && `the workspace has a ${sign.by}`;
}
/** The tools that a job has, for all we know, whatever it names. */
export function possibleTools({ shown }) {
    const isPossible = (tool) => tool.isEverywhere === true || shown.some((each) => each.tool === tool.name);
    return knownTools()
        .filter(isPossible)
        .map((tool) => selected(tool, 'possible'));
}
/** The named tools, or else the possible ones. One that our NETRC would crash counts either way. */
export function toolsToJudge(audience, exportIsChosen) {
    const { named, shown } = audience;
    const isAtRisk = ({ tool }) => {
        const isSuspected = !exportIsChosen || shown.some((each) => each.isFirm);
        return needsFolder(tool) && isSuspected && !named.some((use) => needsFolder(use.tool));
    };
    const possible = possibleTools(audience);
    const atRisk = possible
        .filter(isAtRisk)
        .map(({ tool }) => selected({ ...tool, fetchesThrough: undefined }, 'likely'));
    return [...atRisk, ...(named.length > 0 ? named : possible.filter((use) => !isAtRisk(use)))];
}
