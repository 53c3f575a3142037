export function memoized(compute) {
    const known = new Map();
    return (key) => {
        if (known.has(key))
            return known.get(key);
        const value = compute(key);
        known.set(key, value);
        return value;
    };
}
