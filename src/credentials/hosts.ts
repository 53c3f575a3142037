const URL_PARTS = /^(?:[a-z][a-z\d+.-]*:\/\/(?:[^/?#]*@)?)?([^/?#]*)/i;
const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[^:@\\%[\]\0-\x20]+)(?::(\d{1,5}))?$/i;
const DNS_NAME = /^(?:\w[\w-]{0,62}\.)*\w[\w-]{0,62}\.?$/;

export const splitList = (machines: string): string[] => machines.split(/[\s,]+/).filter(Boolean);

/**
 * The machine names to write for a host or URL: `host`, or `host:port` and `host`. The error never
 * repeats the text, which may be a secret in the wrong input.
 */
export function machineNames(text: string, origin: string): string[] {
  const refuse = (why: string): never => {
    throw new Error(`${origin} ${why}. Give each host by name, as in pkg.example.com or pkg.example.com:8443.`);
  };
  const isBareIpv6 = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(text);
  const authority = isBareIpv6 ? `[${text}]` : (URL_PARTS.exec(text)?.[1] ?? '');
  if (/^\.|\*/.test(authority)) refuse('is a wildcard, which netrc does not have');
  const [, typed = '', port] = HOST_AND_PORT.exec(authority) ?? [];
  const host = URL.canParse(`http://${typed}/`) ? new URL(`http://${typed}/`).hostname : '';
  if (host === 'default') refuse('is `default`, which would send the password to every host');
  // URL reads "1234" or "0x7f.1" as an IPv4 address.
  const isOddAddress = /^[\d.]+$/.test(host) && host !== typed;
  const isName = DNS_NAME.test(host) && host.length <= 253 && !isOddAddress;
  if (!isName && !host.startsWith('[')) refuse('is not a host name or URL');
  if (port !== undefined && (Number(port) < 1 || Number(port) > 65535)) refuse('has a port out of range');
  const bare = host.replace(/^\[|\]$/g, '');
  return port === undefined ? [bare] : [`${host}:${Number(port)}`, bare];
}
