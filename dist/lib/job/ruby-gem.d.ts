/** The Podfile or Gemfile.lock, at the root or one folder down, that shows the netrc gem in use. */
export declare function signOfRubyGem(workspace: string): string | undefined;
