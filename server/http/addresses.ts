// Where a request comes from, and under which address people reach this server.
import type { IncomingMessage } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Request } from 'express';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[?::1\]?)$/;
const EVERY_INTERFACE = ['::', '0.0.0.0'];
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vbox|vethernet|u?tun|tap|tailscale|wg)/i;

export function isLoopback(hostname: string): boolean {
  return LOOPBACK.test(hostname);
}

function urlOf(address: string, port: number): string {
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}

export function localUrl({ address, port }: AddressInfo): string {
  return urlOf(EVERY_INTERFACE.includes(address) ? 'localhost' : address, port);
}

/** The address for a phone on the same network. It is looked up each time, since a laptop changes networks. */
export function networkUrl(
  { address, port }: AddressInfo,
  interfaces: ReturnType<typeof networkInterfaces> = networkInterfaces(),
): string | undefined {
  if (!EVERY_INTERFACE.includes(address)) return isLoopback(address) ? undefined : urlOf(address, port);
  const [best] = Object.entries(interfaces)
    .sort(([one], [other]) => Number(VIRTUAL_INTERFACE.test(one)) - Number(VIRTUAL_INTERFACE.test(other)))
    .flatMap(([, entries]) => entries ?? [])
    .filter((entry) => entry.family === 'IPv4' && !entry.internal && !entry.address.startsWith('169.254.'));
  return best && urlOf(best.address, port);
}

/** What rates are counted by. One subscriber has a whole IPv6 network, so only its first half counts. */
export function senderOf({ ip = '' }: Pick<Request, 'ip'>): string {
  if (!isIPv6(ip) || ip.includes('.')) return ip.replace(/^::ffff:/, '');
  const [head, tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups.slice(0, 4).join(':');
}

/** A script sends no `Origin`; a browser's must be this server's own. */
export function hasOwnOrigin({ headers: { origin, host } }: IncomingMessage, baseUrl?: string): boolean {
  if (origin === undefined) return true;
  if (!URL.canParse(origin)) return false;
  return new URL(origin).host === host || (baseUrl !== undefined && origin === new URL(baseUrl).origin);
}

/** A proxy may pass the sub-path on, or take it off. */
export function stripBasePath(request: IncomingMessage, basePath: string): void {
  const { url = '' } = request;
  const rest = url.slice(basePath.length);
  if (url.startsWith(basePath) && /^([/?]|$)/.test(rest))
    request.url = rest.startsWith('/') ? rest : `/${rest}`;
}
