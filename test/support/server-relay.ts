import { once } from 'node:events';
import net from 'node:net';

/** A TCP relay on loopback, which a test can cut, or have turn some connections away. */
export class Relay {
  port = 0;
  /** Decides on each chunk from a client. */
  refuses: (chunk: Buffer) => boolean = () => false;
  #isCut = false;
  readonly #sockets = new Set<net.Socket>();
  readonly #server = net.createServer((client) => this.#pass(client));

  private constructor(private readonly target: net.NetConnectOpts) {}

  static async to(url: string) {
    const { hostname, port } = new URL(url);
    const relay = new Relay({ host: hostname, port: Number(port || 5432) });
    await once(relay.#server.listen(0, '127.0.0.1'), 'listening');
    relay.port = (relay.#server.address() as net.AddressInfo).port;
    return relay;
  }

  /** The same address, reached through the relay. */
  via(url: string) {
    return Object.assign(new URL(url), { hostname: '127.0.0.1', port: this.port }).href.replace(/\/$/, '');
  }

  cut() {
    this.#isCut = true;
    for (const socket of this.#sockets) socket.destroy();
  }

  mend() {
    this.#isCut = false;
  }

  close() {
    this.cut();
    this.#server.close();
  }

  #pass(client: net.Socket) {
    if (this.#isCut) return void client.destroy();
    const server = net.connect(this.target);
    for (const socket of [client, server]) {
      this.#sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined);
      socket.on('close', () => {
        this.#sockets.delete(socket);
        client.end();
        server.end();
      });
    }
    client.on('data', (chunk) =>
      this.refuses(chunk) ? client.end('HTTP/1.1 403 Forbidden\r\n\r\n') : server.write(chunk),
    );
    server.pipe(client);
  }
}

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}
