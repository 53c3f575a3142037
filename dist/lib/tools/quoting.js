/* Chooses how each value is written. */
import { OWN_DIALECT } from '../netrc/dialect.js';
import { isPlainValue, spellingsOf } from '../netrc/format.js';
import { toBytes } from '../system/bytes.js';
import { memoized } from '../system/memoized.js';
import { readsValue } from './delivery.js';
import { allTools, likelyVersions, mainVersions } from './select.js';
import { shapeOf } from './shape.js';
/** Returns a function that spells a credential's values. */
export function spellerFor(named) {
    let readers;
    const speller = (field) => {
        const choiceFor = memoized((shape) => bestSpelling(field, shape, named, (readers ??= inTurn(named))));
        // The hosts of one credential follow each other.
        let last = { value: '', spelling: '' };
        return (value) => {
            if (isPlainValue(value))
                return value;
            if (value === last.value)
                return last.spelling;
            const spellings = spellingsOf(value);
            last = { value, spelling: spellings[spellings.length > 1 ? choiceFor(shapeOf(value)) : 0] ?? value };
            return last.spelling;
        };
    };
    // Every reader takes a login as it does a password.
    const [spell, spellAccount] = [speller('password'), speller('account')];
    return ({ machine, login, password, account }) => ({
        machine,
        login: spell(login),
        password: spell(password),
        account: account && spellAccount(account),
    });
}
/** The named tools, our own parser, the named tools' other versions, then the most-used tools. */
function inTurn(named) {
    const all = allTools('possible');
    const own = { dialect: OWN_DIALECT };
    return [
        ...named.flatMap(mainVersions),
        own,
        ...named.flatMap(likelyVersions),
        ...all.flatMap(mainVersions),
        ...all.flatMap(likelyVersions),
    ];
}
/** Each reader in turn narrows the choice, unless it would leave none. Returns the index of the spelling. */
function bestSpelling(field, value, named, readers) {
    const spellings = spellingsOf(value).map(toBytes);
    const bytes = toBytes(value);
    const parses = memoized((dialect) => memoized((index) => readsValue({ dialect }, field, spellings[index] ?? bytes, bytes)));
    const reads = ({ dialect, garbles }, index) => !garbles?.test(bytes) && parses(dialect)(index);
    const all = [...spellings.keys()];
    const narrowed = (inOrder) => {
        let indexes = all;
        for (const version of inOrder) {
            if (indexes.length === 1)
                break;
            const exact = indexes.filter((index) => reads(version, index));
            if (exact.length > 0)
                indexes = exact;
        }
        return indexes[0] ?? 0;
    };
    const usual = narrowed(readers);
    const wantsAnother = (version) => !reads(version, usual) && all.some((index) => reads(version, index));
    const installed = named.flatMap(({ tool, ask }) => (ask && tool.versions.some(wantsAnother) && ask()) || []);
    return installed.length > 0 ? narrowed([...installed, ...readers]) : usual;
}
