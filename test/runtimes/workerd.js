import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import workerd from 'workerd';
import { bundle } from '../support/bundle.js';
import { createScratchFolder } from '../support/processes.js';

// No compatibility with Node, and no network to reach.
const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (modules = [(name = "main", esModule = embed "main.js")], compatibilityDate = "2025-01-01")),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

/** Bundles a worker's source and serves it with workerd on loopback. */
export async function startWorkerd(source) {
  const folder = createScratchFolder();
  const config = join(folder.path, 'config.capnp');
  writeFileSync(join(folder.path, 'main.js'), await bundle(source));
  writeFileSync(config, CONFIG);
  const binary = workerd.default ?? workerd;
  const child = spawn(binary, ['serve', config, '--control-fd=3'], { stdio: ['ignore', 'inherit', 'inherit', 'pipe'] });
  const exited = once(child, 'exit');
  async function close() {
    child.kill('SIGKILL');
    await exited;
    folder.remove();
  }
  for await (const line of createInterface({ input: child.stdio[3] })) {
    const { event, port } = JSON.parse(line);
    if (event === 'listen') return { url: `http://127.0.0.1:${port}`, close };
  }
  await close();
  throw new Error('workerd ended before it listened.');
}
