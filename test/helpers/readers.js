// Asks real programs which credential they take from the netrc in a home folder.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { client } from './clients.js';
import { exec } from './runner.js';
import { ftpServer, httpServer } from './servers.js';

export const HOST = 'localhost';

const envFor = (home, more) => ({ PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: home, ...more });

/** A reader whose answer is what a loopback server receives. */
export function onTheWire(program, { args, serve = () => httpServer(), env, input, prepare }) {
  return async (homes, context) => {
    const server = await serve(context);
    const url = `${server.url?.split(':')[0]}://${HOST}:${server.port}`;
    await prepare?.(context, url);
    context.writeFiles(server.port);
    const answers = [];
    for (const home of homes) {
      server.seen.length = 0;
      const call = { url, home, port: String(server.port), ...context };
      // Detached from the terminal, so that no client can prompt there.
      await exec(program, args(call), {
        cwd: context.work,
        env: envFor(home, { ...env?.(call), ...context.env }),
        input,
        detached: true,
      });
      answers.push(server.seen[0]);
    }
    server.close();
    return answers;
  };
}

/** A reader that is a library: the script prints base64("login:password"), or nothing, for each home. */
export function inOneProcess(program, ...args) {
  return async (homes, { work, writeFiles, env }) => {
    writeFiles();
    const { stdout, stderr, code } = await exec(program, [...args, ...homes], { env: envFor(work, env) });
    if (code !== 0) throw new Error(stderr);
    const lines = stdout.split('\n').slice(0, homes.length);
    return lines.map((line) => (line ? Buffer.from(line, 'base64').toString('latin1') : undefined));
  };
}

export const REQUESTS = `
import os, sys, requests
for home in sys.argv[1:]:
    os.environ['HOME'] = home
    try:
        request = requests.Session().prepare_request(requests.Request('GET', 'http://${HOST}/'))
        print(request.headers.get('Authorization', '')[6:])
    except UnicodeError:
        print()
`;

const RUBY_GEM = `
ARGV.each do |home|
  ENV['HOME'] = home
  entry = (Netrc.read['${HOST}'] rescue nil)
  puts entry ? ["#{entry.login}:#{entry.password}"].pack('m0') : ''
end
`;

const overTls = ({ certificate }) => httpServer({ tls: certificate });
const trusting = ({ certificate }) => ({ SSL_CERT_FILE: certificate.file });
const noPrompt = () => ({ GIT_TERMINAL_PROMPT: '0' });
const versionOf = (program, flag, pattern = /\d+\.\d+(?:\.\d+)?/) =>
  program && pattern.exec(spawnSync(program, [flag], { encoding: 'utf8' }).stdout)?.[0];

export const curl = (program) => onTheWire(program, { args: ({ url }) => ['-s', '--netrc-optional', url] });
export const go = (program) =>
  onTheWire(program, {
    serve: overTls,
    args: () => ['mod', 'download', 'example.test/m@v1.0.0'],
    env: (call) => ({
      ...trusting(call),
      GOPROXY: call.url,
      GONOSUMDB: '*',
      GOFLAGS: '-modcacherw',
      GOTOOLCHAIN: 'local',
    }),
  });
const ftp = (program) => onTheWire(program, { serve: () => ftpServer(), args: ({ port }) => ['-4', HOST, port] });

/** `tool` selects the row of the table; `variant` tells apart rows that share a name. */
export function realReaders() {
  const reader = (name, tool, make, more) => {
    const program = client(name);
    return { name, tool, ask: program && make(program), ...more };
  };
  // These link the system's libcurl, as Debian's curl does.
  const libcurl = `curl@${versionOf(client('curl'), '--version')}`;
  return [
    reader('curl', libcurl, curl),
    reader('git', libcurl, (git) =>
      onTheWire(git, { args: ({ url }) => ['ls-remote', `${url}/r.git`], env: noPrompt }),
    ),
    reader('nix-prefetch-url', libcurl, (nix) =>
      onTheWire(nix, {
        args: ({ url, home, work }) => [
          '--store',
          join(work, 'nix'),
          '--option',
          'netrc-file',
          join(home, '.netrc'),
          `${url}/f`,
        ],
      }),
    ),
    reader('git-lfs', 'git-lfs', (lfs) =>
      onTheWire(lfs, {
        async prepare({ work }, url) {
          for (const args of [['init'], ['config', 'lfs.url', url], ['config', `lfs.${url}.access`, 'basic']]) {
            await exec('git', args, { cwd: work, env: envFor(work) });
          }
        },
        args: () => ['locks'],
        env: noPrompt,
      }),
    ),
    reader('wget', `wget@${versionOf(client('wget'), '--version')}`, (wget) =>
      onTheWire(wget, { args: ({ url }) => ['-4', '-qO-', '--tries=1', url] }),
    ),
    reader('aria2c', 'aria2', (aria2) =>
      onTheWire(aria2, { args: ({ url }) => ['-q', '--async-dns=false', '--disable-ipv6', '--max-tries=1', url] }),
    ),
    reader('go', `go@${versionOf(client('go'), 'version')}`, go),
    reader('buf', 'buf', (buf) =>
      onTheWire(buf, { serve: overTls, args: ({ url }) => ['build', `${url}/image.binpb`], env: trusting }),
    ),
    reader('requests', 'python@3.11', (python) => inOneProcess(python, '-c', REQUESTS)),
    reader('pypy', 'python@3.9', (python) => inOneProcess(python, '-c', REQUESTS)),
    reader('gem', 'cocoapods', (ruby) => inOneProcess(ruby, '-rnetrc', '-e', RUBY_GEM)),
    reader('heroku', 'heroku', (path) => async (homes, { writeFiles }) => {
      writeFiles();
      const { parse } = createRequire(import.meta.url)(path);
      return homes.map((home) => {
        const entry = parse(fs.readFileSync(join(home, '.netrc'), 'utf8'))[HOST];
        return entry && Buffer.from(`${entry.login ?? ''}:${entry.password}`).toString('latin1');
      });
    }),
    reader('inetutils-ftp', 'ftp', ftp, { variant: '(GNU)' }),
    reader('tnftp', 'ftp', ftp, { variant: '(tnftp)' }),
  ];
}
