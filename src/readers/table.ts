/* What we know of each tool. docs/compatibility.md is generated from this table. */
import * as dialects from './dialects.js';
import type { Reader, Tool } from './reader.js';

type Evidence = Reader['evidence'];
const ci = (detail: string): Evidence => ({ kind: 'ci', detail });
const run = (detail: string): Evidence => ({ kind: 'run', detail });
const source = (detail: string): Evidence => ({ kind: 'source', detail });

const BOTH_NAMES = ['.netrc', '_netrc'];
const inProfile = (...names: string[]): Reader['windows'] => ({ homes: ['USERPROFILE'], names });
const inEitherHome = (...names: string[]): Reader['windows'] => ({ homes: ['HOME', 'USERPROFILE'], names });

const libcurl = { windows: inEitherHome(...BOTH_NAMES) };
const LIBCURL: readonly Reader[] = [
  {
    ...libcurl,
    since: '8.21',
    use: 'current',
    dialect: dialects.CURL_8_21,
    variable: 'file',
    evidence: run('curl built at 5c61e168'),
  },
  {
    ...libcurl,
    since: '8.16',
    use: 'hosted',
    dialect: dialects.CURL_8_13,
    variable: 'file',
    evidence: run('curl 8.18.0'),
  },
  { ...libcurl, since: '8.13', use: 'hosted', dialect: dialects.CURL_8_13, evidence: run('curl 8.14.1') },
  { ...libcurl, since: '8.11', dialect: dialects.CURL_8_11, evidence: run('curl 8.12.1') },
  { ...libcurl, since: '7.84', use: 'hosted', dialect: dialects.CURL_7_84, evidence: ci('libcurl 7.88.1') },
  { ...libcurl, use: 'hosted', dialect: dialects.CURL_7_81, evidence: run('curl 7.81.0') },
];

/** A tool that links the system's libcurl, which on most machines is still of the 7.84 kind. */
const onSystemLibcurl = (traits: Partial<Reader>): Reader[] =>
  LIBCURL.map((reader) => ({
    ...reader,
    ...traits,
    variant: 'with libcurl',
    use: reader.since === '7.84' ? 'current' : reader.use && 'hosted',
  }));

const python = {
  variant: 'on Python',
  variable: 'file',
  windows: inProfile(...BOTH_NAMES),
  ipv6: 'dependsOnLibrary',
  // requests sends Latin-1, or raises.
  garbles: /[\x80-\xff]/,
} as const;
const go = {
  dialect: dialects.GO,
  variable: 'file',
  windows: inProfile('_netrc'),
  note: 'sends netrc credentials over HTTPS only',
} as const;
const goWithPort = { ...go, keepsPort: true, ipv6: 'brackets' } as const;
const uv = { variable: 'file', windows: inProfile(...BOTH_NAMES), ipv6: 'brackets' } as const;
const swiftpm = {
  windows: inProfile('.netrc'),
  option: '--netrc-file',
  note: 'uses the keychain for registries on macOS, unless you pass --netrc',
};
const bazel = {
  variable: 'file',
  windows: inProfile('.netrc'),
  ipv6: 'never',
  needsLogin: true,
  // Bazel 4 encodes these bytes twice, and we could not confirm that a later one does not.
  garbles: /[\x80-\xff]/,
} as const;
const wget = { windows: { homes: ['HOME'], names: ['_netrc'] }, needsLogin: true };
const ftp = { use: 'current', variable: 'file', mode: 'private', needsLogin: true } as const;

/** The most-used tools come first: where no spelling serves all, the earlier one is served. */
export const TOOLS: readonly Tool[] = [
  { name: 'git', ignoresVersion: true, readers: onSystemLibcurl({}) },
  {
    name: 'curl',
    readers: LIBCURL.map((reader) => ({
      ...reader,
      option: '--netrc-file',
      note: 'reads a netrc only with --netrc or --netrc-optional',
    })),
  },
  {
    name: 'python',
    aliases: ['pip', 'requests', 'poetry', 'conda'],
    readers: [
      {
        ...python,
        since: '3.11',
        use: 'current',
        dialect: dialects.PYTHON_3_11,
        evidence: ci('requests 2.28 on CPython 3.11'),
      },
      { ...python, use: 'hosted', dialect: dialects.PYTHON_3_10, evidence: ci('requests 2.28 on PyPy 3.9') },
    ],
  },
  {
    name: 'go',
    readers: [
      {
        ...goWithPort,
        since: '1.24',
        use: 'current',
        windows: inProfile('_netrc', '.netrc'),
        evidence: source('golang/go 0b3644a0'),
      },
      { ...goWithPort, since: '1.20', evidence: run('Go 1.23.5') },
      { ...go, since: '1.15', evidence: ci('Go 1.19.8') },
    ],
  },
  {
    name: 'uv',
    readers: [
      {
        ...uv,
        since: '0.11.16',
        use: 'current',
        dialect: dialects.UV_0_11,
        evidence: run('the parser alone, astral-sh/uv 26a9dd4b'),
      },
      { ...uv, dialect: dialects.UV_0_1, evidence: run('the parser alone, astral-sh/uv 15689b2a') },
    ],
  },
  {
    name: 'git-lfs',
    readers: [
      {
        use: 'current',
        dialect: dialects.GIT_LFS,
        windows: inEitherHome(...BOTH_NAMES),
        evidence: ci('git-lfs 3.3.0'),
      },
    ],
  },
  {
    name: 'wget',
    readers: [
      { ...wget, since: '1.24', use: 'current', dialect: dialects.WGET_1_24, evidence: source('mirror/wget 8775506f') },
      { ...wget, use: 'hosted', dialect: dialects.WGET_1_21, evidence: ci('wget 1.21.3') },
    ],
  },
  {
    name: 'cocoapods',
    aliases: ['ruby'],
    readers: [
      {
        use: 'current',
        dialect: dialects.RUBY_GEM,
        variable: 'folder',
        windows: inEitherHome('_netrc'),
        mode: 'exact',
        needsLogin: true,
        evidence: ci('the netrc gem 0.11.0'),
      },
    ],
  },
  {
    name: 'swiftpm',
    readers: [
      {
        ...swiftpm,
        since: '6.1',
        use: 'current',
        dialect: dialects.SWIFTPM_6_1,
        evidence: source('swift-package-manager cac6bb7b'),
      },
      {
        ...swiftpm,
        since: '5.10',
        dialect: dialects.SWIFTPM_5_10,
        evidence: source('swift-package-manager, the 6.0 release'),
      },
      { ...swiftpm, dialect: dialects.SWIFTPM_5, evidence: source('swift-package-manager, the 5.9 release') },
    ],
  },
  {
    name: 'bazel',
    readers: [
      {
        ...bazel,
        since: '7.1',
        use: 'current',
        dialect: dialects.BAZEL_7,
        evidence: source('bazelbuild/bazel 06387d2a, and utils.bzl'),
      },
      { ...bazel, dialect: dialects.BAZEL_4, evidence: run('the Starlark parser of Bazel 4.2.3') },
    ],
  },
  { name: 'nix', ignoresVersion: true, readers: onSystemLibcurl({ option: '--option netrc-file', optionOnly: true }) },
  {
    name: 'buf',
    readers: [
      {
        use: 'current',
        dialect: dialects.BUF,
        variable: 'file',
        windows: inProfile('_netrc'),
        keepsPort: true,
        ipv6: 'brackets',
        garbles: /^(?:machine|default)$/,
        note: 'prefers BUF_TOKEN, and `buf curl` needs --netrc',
        evidence: ci('buf 1.76'),
      },
    ],
  },
  {
    name: 'hex',
    readers: [
      {
        use: 'current',
        dialect: dialects.HEX,
        variable: 'file',
        windows: inProfile('.netrc'),
        evidence: run('the parser alone, hexpm/hex bd57e0dd'),
      },
    ],
  },
  {
    name: 'heroku',
    readers: [
      { use: 'current', dialect: dialects.HEROKU, windows: inEitherHome('_netrc'), evidence: ci('netrc-parser 3.1.6') },
    ],
  },
  {
    name: 'aria2',
    readers: [
      {
        use: 'current',
        dialect: dialects.ARIA2,
        windows: inEitherHome('.netrc'),
        option: '--netrc-path',
        mode: 'private',
        evidence: ci('aria2 1.36.0'),
      },
    ],
  },
  {
    name: 'ftp',
    ignoresVersion: true,
    readers: [
      { ...ftp, variant: '(GNU)', dialect: dialects.GNU_FTP, refusesLink: true, evidence: ci('inetutils 2.4') },
      // Its length limit is below that of many ordinary tokens, which never go to an FTP server.
      { ...ftp, variant: '(tnftp)', onlyWhenNamed: true, dialect: dialects.TNFTP, evidence: ci('tnftp 20210827') },
    ],
  },
  {
    name: 'net-netrc',
    readers: [
      {
        use: 'current',
        dialect: dialects.NET_NETRC,
        variable: 'file',
        windows: inEitherHome(...BOTH_NAMES),
        mode: 'private',
        evidence: run('showaltb/net-netrc 00756fd'),
      },
    ],
  },
];
