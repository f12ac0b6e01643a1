import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { ROOT } from '../scripts/commands.js';

/** Serves the built app on a free port, so that each site has storage and a cache of its own. */
export async function startSite() {
  const serveFile = sirv(join(ROOT, 'dist/app'), { dev: true });
  const site = {
    /** A test may replace this, to delay a file or to refuse it by giving `false`. */
    admits: () => true,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  const server = createServer(async (request, response) => {
    // An offline copy would answer in the server's place.
    if (request.url !== '/sw.js' && (await site.admits(request.url))) serveFile(request, response);
    else response.writeHead(503, { 'Cache-Control': 'no-store' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/` });
}
