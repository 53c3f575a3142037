/* For each row of the table of tools, what shows it in use. Every job reads this, and few need the table. */

/** A file in the workspace. A name may start with `*.`. */
export interface Sign {
  name: string;
  holds?: RegExp;
  /** Near the top of the workspace, it is enough to keep NETRC unset for a tool that would crash on it. */
  isFirm?: boolean;
}

const files = (...names: string[]): Sign[] => names.map((name) => ({ name }));

export const SIGNS: Readonly<Record<string, readonly Sign[]>> = {
  cocoapods: [
    { name: 'Podfile', isFirm: true },
    { name: 'Gemfile.lock', holds: /^ +netrc(?: \(|\r?$)/m, isFirm: true },
    // Expo makes its Podfile during the build.
    { name: 'package.json', holds: /"expo"\s*:/ },
    { name: 'app.json', holds: /"expo"\s*:/ },
    { name: 'app.config.js', holds: /\b[eE]xpo(?:Config)?\b/ },
    { name: 'app.config.ts', holds: /\b[eE]xpo(?:Config)?\b/ },
    { name: 'eas.json' },
  ],
  terraform: files('*.tf', '.terraform.lock.hcl'),
  go: files('go.mod', 'go.work'),
  uv: files('uv.lock', 'uv.toml'),
  'git-lfs': [{ name: '.lfsconfig' }, { name: '.gitattributes', holds: /filter=lfs/ }],
  wget: files('.wgetrc'),
  swiftpm: files('Package.swift', 'Package.resolved'),
  bazel: files('MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel'),
  nix: files('flake.nix', 'default.nix'),
  buf: files('buf.yaml', 'buf.gen.yaml', 'buf.work.yaml'),
  hex: files('mix.exs', 'mix.lock'),
  heroku: files('Procfile', 'heroku.yml'),
  aria2: files('aria2.conf'),
  packer: files('*.pkr.hcl'),
  bazelisk: files('.bazeliskrc'),
  pixi: files('pixi.toml', 'pixi.lock'),
  mise: files('mise.toml', '.mise.toml'),
  mamba: files('.mambarc'),
  cmake: files('CMakeLists.txt'),
  lftp: files('.lftprc'),
  carthage: files('Cartfile', 'Cartfile.resolved'),
};

/** Hosts whose users commonly have a tool. */
export const HOST_SIGNS: Readonly<Record<string, string>> = { 'api.mapbox.com': 'cocoapods' };
