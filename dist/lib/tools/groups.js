/* Targets that every reader treats alike are graded once, as a group. */
import { memoized } from '../system/memoized.js';
export function groupsOf(targets, all) {
    const distinct = [...new Set(all)].filter((misreads) => misreads.length > 0);
    let obstacles = 0;
    const numberOf = memoized(() => obstacles++);
    const hosts = [];
    const indexOfHost = memoized((machine) => hosts.push(machine) - 1);
    const groups = new Map();
    targets.forEach((target, index) => {
        let key = `${!!target.isOptional} ${target.machine === 'default'}`;
        for (const misreads of distinct)
            key += ` ${numberOf(misreads[index])}`;
        const group = groups.get(key) ?? { target, index, members: [] };
        groups.set(key, group);
        group.members.push(indexOfHost(target.machine));
    });
    return { hosts, groups: [...groups.values()] };
}
