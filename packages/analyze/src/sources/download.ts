import { lookup } from "node:dns/promises";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP, type LookupFunction } from "node:net";
import { pipeline } from "node:stream";
import { createUnzip } from "node:zlib";
import { AnalyzeError, tooLarge } from "../errors.ts";
import type { AccessOptions } from "../types.ts";
import { isPublicAddress } from "./address.ts";
import { readCapped } from "./capped.ts";

const DEFAULT_TIMEOUT_MS = 60_000;
const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const HEADERS = { accept: "application/pdf, */*;q=0.5", "user-agent": "pdf-toolkit" };

/** Fetches a file within limits of size, time and redirects, and from public addresses only unless told otherwise. */
export async function download(start: URL, name: string, maxBytes: number, access: AccessOptions): Promise<Buffer> {
  const { downloadTimeoutMs = DEFAULT_TIMEOUT_MS } = access;
  const timeout = AbortSignal.timeout(Math.ceil(downloadTimeoutMs));
  const signal = access.signal ? AbortSignal.any([access.signal, timeout]) : timeout;
  let response: IncomingMessage | undefined;
  try {
    for (let url = start, redirects = 0; ; redirects++) {
      response = await get(url, name, access, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return await readBody(response, name, maxBytes);
      if (!REDIRECTS.includes(statusCode) || !headers.location)
        throw new Error(`the server answered HTTP ${statusCode}`);
      if (redirects === MOST_REDIRECTS) throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
      url = new URL(headers.location, url);
      if (!/^https?:$/.test(url.protocol)) throw new Error(`it redirects to a ${url.protocol} address`);
      response.destroy();
    }
  } catch (error) {
    access.signal?.throwIfAborted();
    if (error instanceof AnalyzeError) throw error;
    const cause = timeout.aborted ? `it takes more than ${downloadTimeoutMs / 1000} seconds` : causeOf(error);
    throw new AnalyzeError(
      "download_failed",
      `${name} cannot be downloaded (${cause}): check the address, or download it yourself and pass its path`,
    );
  } finally {
    response?.destroy();
  }
}

function get(url: URL, name: string, access: AccessOptions, signal: AbortSignal): Promise<IncomingMessage> {
  const { allowPrivateHosts = false, resolveHost = resolveBySystem } = access;
  const isTrusted = Array.isArray(allowPrivateHosts)
    ? allowPrivateHosts.some((host: string) => host.toLowerCase() === url.hostname)
    : allowPrivateHosts === true;
  const check = (addresses: readonly string[]): void => {
    if (isTrusted || addresses.every(isPublicAddress)) return;
    throw new AnalyzeError(
      "address_not_public",
      `${name} leads to ${url.host}, which is not a public address: download it yourself and pass its path`,
    );
  };
  // The socket gets the very addresses that were checked, so a name cannot change its meaning in between.
  const checkedLookup: LookupFunction = (hostname, { all }, done) => {
    resolveHost(hostname)
      .then((addresses) => {
        check(addresses);
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        if (!found[0]) throw new Error(`${hostname} has no address`);
        if (all) done(null, found);
        else done(null, found[0].address, found[0].family);
      })
      .catch((error) => done(error, ""));
  };
  // A socket looks nothing up for an address that is written out.
  const literal = url.hostname.replace(/^\[|\]$/g, "");
  if (isIP(literal)) check([literal]);

  // An agent of its own shares no socket that was checked under other rules, and uses no proxy.
  const options = { agent: false, lookup: checkedLookup, headers: HEADERS, signal };
  return new Promise((resolve, reject) => {
    (url.protocol === "https:" ? https : http).get(url, options, resolve).on("error", reject);
  });
}

async function resolveBySystem(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

function readBody(response: IncomingMessage, name: string, maxBytes: number): Promise<Buffer> {
  if (Number(response.headers["content-length"]) > maxBytes) throw tooLarge(name, maxBytes);
  // Object stores send a file compressed if it was stored so, though nobody asked.
  const isPacked = /^(?:gzip|deflate)$/i.test(response.headers["content-encoding"] ?? "");
  return readCapped(isPacked ? pipeline(response, createUnzip(), () => {}) : response, maxBytes, name);
}

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === "ECONNRESET" ? "the connection broke" : (message || String(code)).replace(/\s+/g, " ").trim();
}
