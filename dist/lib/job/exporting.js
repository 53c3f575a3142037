import { allTools } from '../readers/tools.js';
import { reasonFor } from '../store/errors.js';
import { inheritedEntries } from '../store/inherited.js';
import { isFile, samePath } from '../store/location.js';
import { signOfRubyGem } from './ruby-gem.js';
export function decideExport(situation, notes) {
    const { setting, files, isHome, named, env, workspace, holder } = situation;
    const needsFolder = (use) => use.reader.variable === 'folder';
    const isNamed = named.some(needsFolder);
    const sign = isNamed ? undefined : signOfRubyGem(workspace);
    const detected = sign ? allTools('wanted').filter(needsFolder) : [];
    const { NETRC } = env;
    const inherited = isFile(NETRC) && !files.some((file) => samePath(file, NETRC)) ? NETRC : undefined;
    if (setting === 'auto' && isHome && (isNamed || sign) && !inherited) {
        const why = sign ? `the workspace has ${sign}` : '`tools` names it';
        notes.push(`NETRC is not exported: the Ruby netrc gem, and so CocoaPods, crashes when it names a file, and ${why}. Tools find the home file without it.`);
        return { exports: false, carried: [], detected };
    }
    if (setting === 'false' || !inherited)
        return { exports: setting !== 'false', carried: [], detected };
    try {
        const carried = inheritedEntries(inherited, holder);
        notes.push(`NETRC named ${inherited}. Its entries are carried over, and that file is not changed.`);
        return { exports: true, inherited, carried, detected };
    }
    catch (error) {
        throw new Error(`NETRC names ${inherited}, whose entries cannot be carried over: ${reasonFor(error)}. Unset NETRC, or set \`export\` to false.`, { cause: error });
    }
}
