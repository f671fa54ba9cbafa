import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { promisify } from "node:util";

export async function run(program, args, options = {}) {
  const { stdout } = await promisify(execFile)(program, args.map(String), { maxBuffer: 2 ** 26, ...options });
  return stdout;
}

/** Starts a program that keeps running. `output()` is all that it has printed so far. */
export function start(program, args, options = {}) {
  const child = spawn(program, args.map(String), { stdio: ["ignore", "pipe", "pipe"], ...options });
  const ended = once(child, "exit");
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  return {
    output: () => printed,
    async stop() {
      child.kill("SIGKILL");
      await ended;
      // Its own children may hold the pipes open, which would keep the test alive.
      child.stdout.destroy();
      child.stderr.destroy();
    },
  };
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
