import { join } from 'node:path';
/** The file that a reader opens, and what stands in its way. */
export function locate(reader, place) {
    const found = reader.optionOnly ? place.main : search(reader, place);
    if ('text' in found)
        return { subject: found, obstacle: refusal(reader, found) };
    return { subject: place.main, obstacle: { ...found, unsure: found.unsure ?? place.movable } };
}
function search(reader, place) {
    const variable = reader.variable && place.env.NETRC;
    const { homes, names } = (place.windows && reader.windows) || { homes: [], names: ['.netrc'] };
    const home = homes.length > 0 ? homes.map((name) => place.env[name]).find(Boolean) : place.home;
    const ours = (paths) => {
        const first = paths.map((path) => place.at(path)).find(Boolean);
        return first === 'other' ? undefined : first;
    };
    const inFolder = (folder = '') => folder ? ours(names.map((name) => join(folder, name))) : undefined;
    if (reader.variable === 'folder' && variable !== undefined) {
        return (inFolder(variable) ?? {
            problem: 'takes NETRC for a folder, and crashes when it names a file',
            fix: 'Use the home file and leave NETRC unset (`export: false`).',
            inherent: true,
        });
    }
    const found = variable ? ours([variable]) : inFolder(home);
    if (found)
        return found;
    if (reader.variable === 'file') {
        return {
            problem: variable
                ? 'reads the file that NETRC names, which is not this one'
                : 'will not find the file while NETRC is unset',
            fix: `Set NETRC to ${place.main.path} where it runs.`,
            unsure: place.pointedByUser ? true : undefined,
        };
    }
    if (!home) {
        return {
            problem: 'finds no netrc while HOME is unset',
            fix: 'Set HOME to the value of USERPROFILE.',
            inherent: true,
        };
    }
    const option = reader.option ? `, or pass ${reader.option} and leave it out of \`tools\`` : '';
    return {
        problem: `will not find the file: it reads only ${names.join(' or ')} in the home folder`,
        fix: `Use the home file (leave \`path\` empty)${option}.`,
    };
}
function refusal(reader, { mode = 0o600, isLink, path }) {
    if (reader.mode && (reader.mode === 'exact' ? mode !== 0o600 : mode & 0o077)) {
        return { problem: `refuses a file with mode 0${mode.toString(8)}`, fix: `Run chmod 600 ${path}.` };
    }
    if (reader.refusesLink && isLink) {
        return { problem: 'refuses a netrc that is a symbolic link', fix: 'Set `path` to a plain file.', inherent: true };
    }
    return undefined;
}
