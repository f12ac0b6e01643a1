import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { programOf } from '../scripts/engines.js';
import { until } from './until.js';

/** WebDriver's codes. */
const KEYS = { Enter: '\uE007', Escape: '\uE00C', ArrowLeft: '\uE012' };

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts the driver and its display as one process group, and gives the function that ends them. */
function startDriver(port, { width, height }) {
  const home = mkdtempSync(join(tmpdir(), 'piston-lab-webkit-'));
  const screen = `-screen 0 ${width}x${height + 100}x24`;
  const driver = [programOf('webkit2gtk-driver'), '--host=127.0.0.1', `--port=${port}`];
  const { pid } = spawn(programOf('xvfb'), ['--auto-servernum', '-s', screen, ...driver], {
    detached: true,
    stdio: 'ignore',
    // No proxy, desktop or profile is inherited.
    env: {
      PATH: process.env.PATH,
      HOME: home,
      TMPDIR: home,
      LANG: 'C.UTF-8',
      NO_AT_BRIDGE: '1',
      // On an emulated graphics card, WebKitGTK 2.50's compositor now and then aborts, and ends the session.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  const stop = () => {
    process.off('exit', stop);
    try {
      process.kill(-pid);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  };
  process.on('exit', stop);
  return stop;
}

/** WebKitGTK's own small browser, which asks nothing of the network by itself. Its windows are private ones. */
export async function startWebKit(size) {
  const port = await freePort();
  const stop = startDriver(port, size);
  async function send(method, path, body, patience = 120_000) {
    const signal = AbortSignal.timeout(patience);
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await until(() => send('GET', '/status'));
    session = `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } })).sessionId}`;
    await send('POST', `${session}/window/rect`, size);
  } catch (error) {
    stop();
    throw error;
  }
  const evaluate = (expression, patience) =>
    send('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }, patience);

  /** Watches for the new page itself, since the driver's own wait has been seen to miss its arrival. */
  async function navigate(command, body) {
    await evaluate('window.isOldPage = true');
    await send('POST', `${session}/${command}`, body);
    // A question to a page that is just leaving may get no answer.
    await until(async () =>
      assert(await evaluate('!window.isOldPage && document.readyState === "complete"', 5000)),
    );
  }

  return {
    open: (url) => navigate('url', { url }),
    reload: () => navigate('refresh', {}),
    evaluate,
    press(key) {
      const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] }));
      return send('POST', `${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    async screenshot() {
      // Without the compositor, the driver waits for the next painting, which a still page never has.
      await evaluate('void document.body.animate({ opacity: [0.99, 1] }, 2000)');
      return Buffer.from(await send('GET', `${session}/screenshot`, undefined, 20_000), 'base64');
    },
    close: () => send('DELETE', session).finally(stop),
  };
}
