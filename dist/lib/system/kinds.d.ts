type Test = (value: unknown) => boolean;
export declare const isText: (value: unknown) => value is string;
export declare const isObject: (value: unknown) => value is Record<string, unknown>;
export declare function isListOf(isItem: Test): Test;
export declare function hasFields(fields: Readonly<Record<string, Test>>): Test;
declare const KINDS: {
    'a string': (value: unknown) => value is string;
    'a boolean': (value: unknown) => value is boolean;
    'a function': (value: unknown) => value is Function;
    'an object': (value: unknown) => value is Record<string, unknown>;
    'a Uint8Array': (value: unknown) => value is Uint8Array<ArrayBufferLike>;
    'an array of strings': Test;
    'an array of objects': (arg: any) => arg is any[];
};
export type Kind = keyof typeof KINDS;
/** Says what is wrong if the value is of none of the kinds. Node's own errors would quote the value. */
export declare function typeProblem(name: string, value: unknown, kinds: readonly Kind[]): string | undefined;
export {};
