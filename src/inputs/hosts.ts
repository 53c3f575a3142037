/* From hosts and URLs to machine names. No error repeats the text, which may be a secret in the wrong input. */
import { looksSecret } from '../netrc/secrets.js';
import { attempt } from '../system/io.js';

const URL_PARTS = /^(?:[A-Za-z][A-Za-z\d+.-]*:\/\/(?:([^/?#]*)@)?)?([^/?#]*)/;
const HOST_AND_PORT = /^(\[[\dA-Fa-f:.]+\]|[^:@\\%[\]\0-\x20]{1,1000})(?::(\d{1,5}))?$/;
const DNS_NAME = /^(?:\w[\w-]{0,62}\.)*\w[\w-]{0,62}\.?$/;

export const splitList = (machines: string): string[] => machines.split(/[\s,]+/).filter(Boolean);

/** The user and password that a URL holds. */
export function userIn(url: string): { login: string; password: string } | undefined {
  const userinfo = url.includes('@') ? URL_PARTS.exec(url)?.[1] : undefined;
  if (!userinfo) return undefined;
  const [login = '', ...rest] = userinfo.split(':');
  const decoded = (text: string): string => attempt(() => decodeURIComponent(text)) ?? text;
  return { login: decoded(login), password: decoded(rest.join(':')) };
}

/** The machine names to write for a host or URL: `host`, or `host:port` and `host`. */
export function machineNames(text: string, subject: () => string): [string, ...string[]] {
  const refuse = (why: string): never => {
    throw new Error(`${subject()} ${why}. Give each host by name, as in pkg.example.com or pkg.example.com:8443.`);
  };
  const isBareIpv6 = text.includes(':') && /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text);
  const authority = isBareIpv6 ? `[${text}]` : (URL_PARTS.exec(text)?.[2] ?? '');
  if (authority.startsWith('.') || authority.includes('*')) refuse('is a wildcard, which netrc does not have');
  if (['$', '%'].includes(authority.charAt(0))) refuse('is not a host name, but a variable that nothing has expanded');
  const [, typed = '', port] = HOST_AND_PORT.exec(authority) ?? [];
  if (looksSecret(typed)) refuse('looks like a token, not a host');
  const host = attempt(() => new URL(`http://${typed}/`).hostname) ?? '';
  if (host === 'default') refuse('is `default`, which would send the password to every host');
  // URL reads "1234" or "0x7f.1" as an IPv4 address.
  const isOddAddress = host !== typed && /^[\d.]+$/.test(host);
  const isName = host.length <= 253 && DNS_NAME.test(host) && !isOddAddress;
  if (!isName && !host.startsWith('[')) refuse('is not a host name or URL');
  if (port !== undefined && (Number(port) < 1 || Number(port) > 65535)) refuse('has a port out of range');
  const bare = isName ? host : host.slice(1, -1);
  return port === undefined ? [bare] : [`${host}:${Number(port)}`, bare];
}
