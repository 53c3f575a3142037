/* One GET, read up to its headers, through the proxy and with the authorities that the environment asks for. */
import type { Agent } from 'node:http';
import { BlockList, isIP } from 'node:net';
import type { Env } from '../system/platform.js';

export interface Reply {
  status: number;
  location?: string;
  /** GitHub says that the token lacks an organisation's single sign-on. */
  needsSignOn: boolean;
}

/** Its message is our own, and holds nothing that a server or a proxy setting said. */
export class Unreachable extends Error {}

export async function get(url: URL, authorization: string | undefined, env: Env, signal: AbortSignal): Promise<Reply> {
  const client = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  const tls = await import('node:tls');
  const options = { ...proxyOptions(url, env), ca: authorities(tls), rejectUnauthorized: true };
  const headers = { 'user-agent': 'setup-netrc', accept: '*/*', ...(authorization && { authorization }) };
  let agent: Agent | undefined;
  try {
    return await new Promise<Reply>((resolve, reject) => {
      signal.throwIfAborted();
      // A request that is still waiting for its tunnel does not heed the signal.
      signal.addEventListener('abort', reject);
      agent = new client.Agent({ ...options, timeout: TIMEOUT_MS });
      const request = client.get(url, { agent, headers, signal, maxHeaderSize: 65_536 }, (response) => {
        const { location, 'x-github-sso': signOn } = response.headers;
        resolve({ status: response.statusCode ?? 0, location, needsSignOn: signOn !== undefined });
        request.destroy();
      });
      request.on('error', reject);
    });
  } catch (error) {
    throw new Unreachable(signal.aborted ? `there was no answer within ${TIMEOUT_MS / 1000} s` : describe(error));
  } finally {
    agent?.destroy();
  }
}

export const TIMEOUT_MS = 10_000;

function describe(error: unknown): string {
  const code = /^[A-Z\d_]{1,60}$/.exec((error as NodeJS.ErrnoException).code ?? '')?.[0] ?? 'no code';
  if (code.includes('PROXY')) return `the proxy did not let the request through (${code})`;
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return `DNS did not find the host (${code})`;
  if (!/CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code)) return `the connection failed (${code})`;
  return `TLS failed (${code}). If a private authority signed the certificate, name its file in NODE_EXTRA_CA_CERTS`;
}

let trusted: string[] | undefined;

/** Node's own, NODE_EXTRA_CA_CERTS and the system's. Before Node 22.15 the last are out of reach. */
function authorities(tls: object): string[] | undefined {
  const { getCACertificates } = tls as { getCACertificates?: (kind: string) => string[] };
  return (trusted ??= getCACertificates && [...getCACertificates('default'), ...getCACertificates('system')]);
}

function setting(env: Env, name: string): string | undefined {
  return [env[name], env[name.toUpperCase()]].find(Boolean);
}

function proxyOptions(url: URL, env: Env): { proxyEnv?: Env } {
  const proxy = setting(env, url.protocol === 'https:' ? 'https_proxy' : 'http_proxy') ?? setting(env, 'all_proxy');
  if (!proxy || isExempt(url, setting(env, 'no_proxy') ?? '')) return {};
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major < 22 || major === 23 || (major === 22 && minor < 21) || (major === 24 && minor < 5)) {
    throw new Unreachable(
      `a proxy is set, and Node ${process.versions.node} cannot use one, so the URL was skipped. Node 24.5 can`,
    );
  }
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  // Node would ignore such a proxy, and go round it.
  if (!/^https?:\/\/\S+$/.test(address) || !URL.canParse(address)) {
    throw new Unreachable('the proxy that is set is no HTTP or HTTPS proxy, so the URL was skipped');
  }
  return { proxyEnv: { http_proxy: address, https_proxy: address } };
}

/** As curl reads NO_PROXY: a name covers its subdomains, and an address may have a prefix length. */
function isExempt({ hostname, port, protocol }: URL, exemptions: string): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  const family = isIP(host) === 6 ? 'ipv6' : 'ipv4';
  const ownPort = `:${port || (protocol === 'https:' ? '443' : '80')}`;
  return exemptions
    .toLowerCase()
    .split(/[\s,]+/)
    .some((item) => {
      const [address = '', bits] = (item.endsWith(ownPort) ? item.slice(0, -ownPort.length) : item).split('/');
      const name = address.replace(/^\*?\.|[[\]]/g, '');
      if (!bits) return name === '*' || name === host || (!!name && !isIP(host) && host.endsWith(`.${name}`));
      if (!isIP(host) || isIP(name) !== isIP(host) || !(Number(bits) <= (family === 'ipv4' ? 32 : 128))) return false;
      const range = new BlockList();
      range.addSubnet(name, Number(bits), family);
      return range.check(host, family);
    });
}
