export declare function restrictToOwner(file: string): void;
export declare const inheritsAccess: (file: string) => boolean;
