import { spawn } from 'node:child_process';
import { vi } from 'vitest';
import { findProgram } from '../../../scripts/browser.js';
import { listen } from '../../../scripts/serve.js';

async function freePort() {
  const server = await listen(() => {}, 0);
  server.close();
  return new URL(server.url).port;
}

/** Starts WebKitGTK on a virtual screen. It speaks plain W3C WebDriver. */
export async function launchWebKit() {
  const program = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
  if (!program) throw new Error('Install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH.');
  const port = await freePort();
  // In a process group of its own, so that the screen and the browser end with it.
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x900x24', program, `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-driver.pid);

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await vi.waitFor(() => request('GET', '/status'), { timeout: 60_000 });
    const { sessionId } = await request('POST', '/session', { capabilities: {} });
    const send = (method, path, body) => request(method, `/session/${sessionId}${path}`, body);
    await send('POST', '/timeouts', { script: 80_000 });
    await send('POST', '/window/rect', { width: 1366, height: 850 });
    return {
      /** An address that differs only in its hash would not load afresh. */
      async goto(url) {
        await send('POST', '/url', { url: 'about:blank' });
        await send('POST', '/url', { url });
      },
      evaluate: (expression) =>
        send('POST', '/execute/sync', { script: `return ${expression}`, args: [] }),
      type(text) {
        const actions = [...text].flatMap((value) =>
          ['keyDown', 'keyUp'].map((type) => ({ type, value })),
        );
        return send('POST', '/actions', { actions: [{ type: 'key', id: 'keys', actions }] });
      },
      screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
      close: () => send('DELETE', '').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
