import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** Runs a Redis server that keeps nothing, on a free port of this machine, for as long as `use` needs it. */
export async function withRedis(use: (url: string) => Promise<void>): Promise<void> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
  const ended = once(server, "close");
  try {
    await new Promise<void>((resolve, reject) => {
      let log = "";
      server.stdout.on("data", (data) => {
        log += data;
        if (log.includes("Ready to accept connections")) resolve();
      });
      ended.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
    });
    await use(`redis://127.0.0.1:${port}`);
  } finally {
    server.kill();
    await ended;
  }
}
