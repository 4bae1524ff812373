import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, vi } from 'vitest';

/** A loopback server for the length of one test. `requests` has the paths that it was asked for. */
export async function serve(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    handler(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

export async function freePort() {
  const probe = createServer().listen(0, 'localhost');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs a script that listens on `PORT`, for the length of one test. `logged` gives its stderr. */
export async function startApp(script, cwd) {
  const env = { ...process.env, PORT: await freePort() };
  const child = spawn(process.execPath, [script], { cwd, env });
  onTestFinished(() => child.kill());
  let logged = '';
  child.stderr.on('data', (text) => (logged += text));
  const url = `http://localhost:${env.PORT}/`;
  await vi.waitFor(() => fetch(url), { timeout: 30_000, interval: 200 });
  return { url, logged: () => logged };
}
