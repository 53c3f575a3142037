/* Every input, under its name in the library. The action and the CLI take theirs from here. */
const TABLE = {
    machine: { action: 'machine', flag: 'machine', variable: 'NETRC_MACHINE', also: 'list' },
    login: { action: 'login', flag: 'login', variable: 'NETRC_LOGIN' },
    username: { action: 'username', flag: 'username' },
    password: { action: 'password', variable: 'NETRC_PASSWORD', also: 'bytes' },
    account: { action: 'account', variable: 'NETRC_ACCOUNT' },
    netrc: { action: 'netrc', variable: 'NETRC_CONTENT', also: 'bytes' },
    netrcFile: { action: 'netrc-file', flag: 'from' },
    creds: { action: 'creds', variable: 'NETRC_CREDS', also: 'objects' },
    tools: { action: 'tools', flag: 'tools', also: 'list' },
    testUrls: { action: 'test-url', flag: 'test-url', also: 'list' },
    path: { action: 'path', flag: 'path' },
    export: { action: 'export', flag: 'export', also: 'boolean', choices: ['auto', 'true', 'false'] },
    cleanup: { action: 'cleanup', flag: 'cleanup', also: 'boolean', choices: ['true', 'false'] },
    ifEmpty: { action: 'if-empty', flag: 'if-empty', choices: ['fail', 'skip'] },
};
export const INPUTS = TABLE;
export const INPUT_KEYS = Object.keys(TABLE);
export function namesBy(of) {
    return { of, mention: (input, value) => (value ? `\`${of(input)}: ${value}\`` : `\`${of(input)}\``) };
}
export const LIBRARY_NAMES = namesBy((input) => input);
