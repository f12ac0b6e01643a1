import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Negotiator from 'negotiator';
import sirv from 'sirv';
import { InputError, messageOf } from '../physics/errors';
import { print, report } from './terminal';

export const DEFAULT_PORT = 7400;
export const DEFAULT_HOST = '127.0.0.1';
/** The browser keeps a user's work by address, so the next ports are tried in order before any free one (0). */
const FALLBACK_PORTS = [...Array.from({ length: 10 }, (_, i) => DEFAULT_PORT + i), 0];

/** From dist/cli/main.js, where this file ends up. */
const APP_FOLDER = join(fileURLToPath(import.meta.url), '../../app');

/** The build leaves a copy of each text file in these encodings. The first is the smaller. */
const ENCODINGS = ['br', 'gzip'];

/** A file in `assets` has its content's hash in its name. The browser asks whether any other has changed. */
function setLifetime(response: ServerResponse, path: string): void {
  if (path.startsWith('/assets/')) response.setHeader('Cache-Control', 'public, max-age=31536000, immutable');
}

function appServer(): Server {
  // `dev` looks files up as they are asked for, so a rebuild does not break a running server.
  const serveFile = sirv(APP_FOLDER, {
    dev: true,
    etag: true,
    brotli: true,
    gzip: true,
    setHeaders: setLifetime,
  });
  return createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    // The app needs no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    // sirv takes any mention of an encoding for consent, even `br;q=0`, and leaves `Vary` out of a 304.
    request.headers['accept-encoding'] = new Negotiator(request).encodings(ENCODINGS).join();
    response.setHeader('Vary', 'Accept-Encoding');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    serveFile(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    });
  });
}

async function listen(server: Server, host: string, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') {
      throw new InputError(`cannot listen on ${host} (${messageOf(error)}); use an address of this computer`);
    }
    if (others.length) return listen(server, host, others);
    const cause =
      code === 'EACCES' ? 'is reserved by the system' : 'is in use, perhaps by another Piston Lab';
    throw new InputError(
      `port ${port} ${cause}; choose another with --port, or leave --port out for a free one`,
    );
  }
}

/** Where there is no browser, the printed address has to do. */
function openBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

export async function serveCommand(options: { port?: number; host?: string; open?: boolean }): Promise<void> {
  const { port } = options;
  const host = options.host || DEFAULT_HOST;
  if (port !== undefined && (port < 0 || port > 65_535))
    throw new InputError(`--port is ${port}; use 0 to 65535`);
  if (!existsSync(join(APP_FOLDER, 'index.html')))
    throw new Error('the app is not built; run "npm run build" first');

  const server = appServer();
  await listen(server, host, port === undefined ? FALLBACK_PORTS : [port]);
  const bound = (server.address() as AddressInfo).port;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${bound}/`;
  if (port === undefined && bound !== DEFAULT_PORT)
    report('note', `the usual port is in use, so this is on ${bound}`);
  await print(`Piston Lab is at ${url}\n`);
  if (process.stderr.isTTY) report('note', 'press Ctrl+C to stop it');
  if (options.open) openBrowser(url);
}
