import { EnvHttpProxyAgent, fetch, type RequestInit } from "undici";

export type Environment = Record<string, string | undefined>;

const agents = new WeakMap<Environment, EnvHttpProxyAgent>();

/** Node's own `fetch` gives up after five minutes, which a long reply or a local model can take, and knows no proxy. */
export function createFetch(env: Environment): typeof globalThis.fetch {
  const variable = (name: string): string => env[name] ?? env[name.toUpperCase()] ?? "";
  const noProxy = variable("no_proxy");
  const dispatcher =
    agents.get(env) ??
    new EnvHttpProxyAgent({
      httpProxy: variable("http_proxy"),
      httpsProxy: variable("https_proxy"),
      noProxy: noProxy === "*" ? noProxy : `localhost,127.0.0.1,[::1],${noProxy}`,
      headersTimeout: 0,
      bodyTimeout: 0,
    });
  agents.set(env, dispatcher);
  // A redirect would take the key and the document to a server that nobody named.
  return (url, init) =>
    fetch(String(url), { ...(init as RequestInit), dispatcher, redirect: "manual" }) as unknown as Promise<Response>;
}
