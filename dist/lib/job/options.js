const CHOICES = {
    export: ['auto', 'true', 'false'],
    cleanup: ['true', 'false'],
    'if-empty': ['fail', 'skip'],
};
/** An empty value means the first choice. */
export function choice(input, value = '', name = input) {
    const text = String(value).trim().toLowerCase();
    const found = CHOICES[input].find((each) => !text || each === text);
    if (found)
        return found;
    throw new Error(`${name} has an unknown value. Use one of: ${CHOICES[input].join(', ')}.`);
}
