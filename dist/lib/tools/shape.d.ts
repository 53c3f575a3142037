/** A short value for which the same spelling is best. There are fewer than 2,000 of them. */
export declare function shapeOf(value: string): string;
