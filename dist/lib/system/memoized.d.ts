export declare function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value;
