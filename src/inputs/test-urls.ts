import type { Credential } from '../netrc/format.js';
import { splitMachine } from '../netrc/hosts.js';
import { attempt } from '../system/io.js';
import { LIMITS } from '../system/limits.js';
import type { Names } from './table.js';

export const splitUrls = (urls: string): string[] => (urls ? [...new Set(urls.split(/\s+/))] : []);

/** The machine names under which a URL's credential may stand, the closest first. */
export function machinesFor({ protocol, hostname, port }: URL): string[] {
  const usualPort = protocol === 'https:' ? '443' : '80';
  return [`${hostname}:${port || usualPort}`, splitMachine(hostname).host, hostname];
}

/** Leaves out a URL whose credential was `skipped`. No error repeats a URL, which may hold a secret. */
export function checkedUrls(
  urls: string,
  credentials: readonly Credential[],
  skipped: readonly string[],
  names: Names,
): URL[] {
  const texts = splitUrls(urls);
  if (texts.length === 0) return [];
  if (texts.length > LIMITS.testUrls) {
    throw new Error(
      `${names.of('testUrls')} has more than ${LIMITS.testUrls} URLs. One for each credential is enough.`,
    );
  }
  const machines = new Set(credentials.map((credential) => credential.machine));
  return texts.flatMap((text, index) => {
    const name = texts.length > 1 ? `${names.of('testUrls')}, item ${index + 1},` : names.of('testUrls');
    const url = /^https?:\/\//i.test(text) && attempt(() => new URL(text));
    if (!url) {
      throw new Error(`${name} is not an HTTP or HTTPS URL. Write it out, as in https://pkg.example.com/simple/.`);
    }
    if (machinesFor(url).some((machine) => machines.has(machine))) return url;
    if (machinesFor(url).some((machine) => skipped.includes(machine))) return [];
    throw new Error(`${name} has a host that is not among the credentials. Give a URL on one of their hosts.`);
  });
}
