/* Whether to point NETRC at the file, and what must come along if we do. */
import type { Block } from '../netrc/edit.js';
import { allTools, type Use } from '../readers/tools.js';
import { reasonFor } from '../store/errors.js';
import { inheritedEntries } from '../store/inherited.js';
import { type Env, isFile, samePath } from '../store/location.js';
import type { Holder } from '../store/record.js';
import { signOfRubyGem } from './ruby-gem.js';

export interface Exporting {
  exports: boolean;
  /** The file that `NETRC` named until now, if it is not ours and we repoint it. */
  inherited?: string;
  carried: Block[];
  /** The Ruby gem, if the workspace uses it and `tools` does not say so. */
  detected: Use[];
}

interface Situation {
  setting: 'auto' | 'true' | 'false';
  files: string[];
  isHome: boolean;
  named: readonly Use[];
  env: Env;
  workspace: string;
  holder: Holder;
}

export function decideExport(situation: Situation, notes: string[]): Exporting {
  const { setting, files, isHome, named, env, workspace, holder } = situation;
  const needsFolder = (use: Use): boolean => use.reader.variable === 'folder';
  const isNamed = named.some(needsFolder);
  const sign = isNamed ? undefined : signOfRubyGem(workspace);
  const detected = sign ? allTools('wanted').filter(needsFolder) : [];
  const { NETRC } = env;
  const inherited = isFile(NETRC) && !files.some((file) => samePath(file, NETRC)) ? NETRC : undefined;

  if (setting === 'auto' && isHome && (isNamed || sign) && !inherited) {
    const why = sign ? `the workspace has ${sign}` : '`tools` names it';
    notes.push(
      `NETRC is not exported: the Ruby netrc gem, and so CocoaPods, crashes when it names a file, and ${why}. Tools find the home file without it.`,
    );
    return { exports: false, carried: [], detected };
  }
  if (setting === 'false' || !inherited) return { exports: setting !== 'false', carried: [], detected };
  try {
    const carried = inheritedEntries(inherited, holder);
    notes.push(`NETRC named ${inherited}. Its entries are carried over, and that file is not changed.`);
    return { exports: true, inherited, carried, detected };
  } catch (error) {
    throw new Error(
      `NETRC names ${inherited}, whose entries cannot be carried over: ${reasonFor(error)}. Unset NETRC, or set \`export\` to false.`,
      { cause: error },
    );
  }
}
