import fs from 'node:fs';
import { join } from 'node:path';
/** The Podfile or Gemfile.lock, at the root or one folder down, that shows the netrc gem in use. */
export function signOfRubyGem(workspace) {
    const folders = attempt(() => fs.readdirSync(workspace)) ?? [];
    for (const folder of ['', ...folders]) {
        const [podfile, lockfile] = [join(workspace, folder, 'Podfile'), join(workspace, folder, 'Gemfile.lock')];
        if (fs.existsSync(podfile))
            return 'a Podfile';
        const gems = fs.existsSync(lockfile) && attempt(() => fs.statSync(lockfile).isFile() && fs.readFileSync(lockfile, 'utf8'));
        if (gems && /^ +netrc(?: \(|\r?$)/m.test(gems))
            return 'a Gemfile.lock that lists it';
    }
    return undefined;
}
function attempt(read) {
    try {
        return read();
    }
    catch {
        // What we cannot read, the job cannot build.
        return undefined;
    }
}
