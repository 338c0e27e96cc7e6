// Every URL here leads to the test's own server, so that a fault in the guard could reach nothing else.
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../../../test/loopback.ts";
import { startMockModels } from "../../../../test/mock-models/server.ts";
import { fixture, scratch } from "../../../../test/support.ts";
import { analyzePdfs } from "../index.ts";
import { isPublicAddress } from "./address.ts";

const PDF = readFileSync(fixture("form"));
const resolveHost = async () => ["127.0.0.1"];

async function load(pdf, options = {}, input = {}) {
  const { env, requests } = await startMockModels();
  const { details } = await analyzePdfs({ pdf, ...input }, { env, resolveHost, ...options });
  if (!details.error) expect(requests[0].pdfs[0].equals(PDF)).toBe(true);
  return details;
}

function workspace() {
  const top = scratch();
  const work = join(top, "work");
  mkdirSync(work);
  for (const path of ["work/my file.pdf", "outside.pdf"]) copyFileSync(fixture("form"), join(top, path));
  symlinkSync("../outside.pdf", join(work, "link.pdf"));
  return { top, work, policy: { workspaceDir: work, allowedRoots: [work] } };
}

describe("files", () => {
  test("~ and file:// are rewritten, and a relative path starts in the workspace", async () => {
    const { work, policy } = workspace();
    vi.stubEnv("HOME", work);
    onTestFinished(() => vi.unstubAllEnvs());
    const pdf = join(work, "my file.pdf");
    for (const rewrittenFrom of ["~/my file.pdf", pathToFileURL(pdf).href])
      expect(await load(rewrittenFrom, policy)).toMatchObject({ pdf, rewrittenFrom });
    expect(await load("my file.pdf", { ...policy, sandboxed: true })).not.toHaveProperty("rewrittenFrom");
  });

  test("outside the allowed roots they are refused, but inbound media is not", async () => {
    const { top, policy } = workspace();
    const outside = join(top, "outside.pdf");
    for (const pdf of [outside, "../outside.pdf", "link.pdf", pathToFileURL(outside).href, "../missing.pdf"])
      await expect(load(pdf, policy)).rejects.toMatchObject({ code: "path_not_allowed" });
    const inbound = { ...policy, resolveInbound: (id) => ({ a: outside, b: PDF })[id] };
    expect(await load("media://inbound/a", inbound)).toMatchObject({
      pdf: outside,
      rewrittenFrom: "media://inbound/a",
    });
    expect(await load("media://inbound/b", inbound)).toMatchObject({ pdf: "media://inbound/b" });
    await expect(load("media://inbound/c", inbound)).rejects.toMatchObject({ code: "file_not_found" });
  });

  test("an inbound id cannot climb out of its folder", async () => {
    const { work } = workspace();
    const pending = load("media://inbound/..%2Foutside.pdf", { resolveInbound: (id) => join(work, id) });
    await expect(pending).rejects.toMatchObject({ code: "file_not_found" });
  });

  test.for(["ftp://127.0.0.1/a.pdf", "data:application/pdf;base64,AA", "media://inbound/a", "http://"])(
    "%s is no supported reference",
    async (pdf) => expect(await load(pdf)).toEqual({ error: "unsupported_pdf_reference", pdf }),
  );

  test("the input's limit on size comes before the setting's", async () => {
    const small = { pdfMaxBytesMb: 0.001 };
    await expect(load(fixture("form"), small)).rejects.toMatchObject({ code: "pdf_too_large" });
    expect(await load(fixture("form"), small, { maxBytesMb: 1 })).toMatchObject({ native: true });
    await expect(load({ name: "a", data: Buffer.alloc(10 * 2 ** 20 + 1) })).rejects.toThrow("limit of 10 MB");
    await expect(load(fixture("form"), {}, { maxBytesMb: Number.NaN })).rejects.toMatchObject({
      code: "invalid_input",
    });
  });

  test.for([
    ["missing.pdf", "file_not_found"],
    [".", "file_unreadable"],
    [import.meta.filename, "not_a_pdf"],
  ])("%s fails with %s", async ([pdf, code]) => expect(load(pdf)).rejects.toMatchObject({ code }));
});

describe("downloads", () => {
  async function site(answer = (_request, response) => response.end(PDF)) {
    const paths = [];
    const url = await serve((request, response) => {
      paths.push(request.url);
      answer(request, response);
    });
    return { url, paths, port: new URL(url).port };
  }
  const redirect = (response, location) => response.writeHead(302, { location }).end();
  const allowed = { allowPrivateHosts: true };

  test("follow redirects, unpack, and keep a password out of the details", async () => {
    const { port } = await site(({ url }, response) =>
      url === "/a"
        ? redirect(response, "/b.pdf")
        : response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(PDF)),
    );
    expect(await load(`http://me:secret@files.test:${port}/a`, allowed)).toMatchObject({
      pdf: `http://files.test:${port}/a`,
    });
  });

  test("are refused in a sandbox", async () => {
    const { url, paths } = await site();
    await expect(load(url, { ...allowed, sandboxed: true })).rejects.toMatchObject({ code: "url_not_allowed" });
    expect(paths).toEqual([]);
  });

  test.for(["127.0.0.1", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]", "files.test"])(
    "from %s are refused",
    async (host) => {
      const { port, paths } = await site();
      await expect(load(`http://${host}:${port}/a.pdf`)).rejects.toMatchObject({ code: "address_not_public" });
      expect(paths).toEqual([]);
    },
  );

  test.for(["127.0.0.1", "inner.test"])("are refused at a redirect to %s", async (host) => {
    const { port, paths } = await site((_request, response) => redirect(response, `http://${host}:${port}/secret`));
    const pending = load(`http://files.test:${port}/a`, { allowPrivateHosts: ["files.test"] });
    await expect(pending).rejects.toMatchObject({ code: "address_not_public" });
    expect(paths).toEqual(["/a"]);
  });

  test("connect to the address that the one look-up gave", async () => {
    const { port } = await site();
    const once = vi.fn(resolveHost);
    await load(`http://files.test:${port}/a`, { ...allowed, resolveHost: once });
    expect(once.mock.calls).toEqual([["files.test"]]);
  });

  const endless = (response) => {
    const write = () => response.destroyed || response.write(Buffer.alloc(65536), write);
    write();
  };
  test.for([
    ["a body without end", endless, /limit of 1 MB/],
    [
      "a declared size",
      (response) => response.writeHead(200, { "content-length": 2 ** 30 }).write("%"),
      /limit of 1 MB/,
    ],
    [
      "a packed giant",
      (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(2 ** 22))),
      /limit of 1 MB/,
    ],
    ["a loop", (response) => redirect(response, "/again"), /more than 5 times/],
    ["a redirect to a file", (response) => redirect(response, pathToFileURL(fixture("form")).href), /a file: address/],
    ["an error", (response) => response.writeHead(404).end(), /HTTP 404/],
    ["a login page", (response) => response.end("<html>"), /is an HTML page/],
    [
      "a broken connection",
      (response) => response.write(PDF.subarray(0, 99), () => response.destroy()),
      /connection broke/,
    ],
  ])("stop at %s", async ([, answer, message]) => {
    const { url } = await site((_request, response) => answer(response));
    await expect(load(url, allowed, { maxBytesMb: 1 })).rejects.toThrow(message);
  });

  test.for([() => {}, (response) => response.write("%PDF-")])("stop when the server stalls (%#)", async (answer) => {
    const { url } = await site((_request, response) => answer(response));
    await expect(load(url, { ...allowed, downloadTimeoutMs: 100 })).rejects.toThrow("more than 0.1 seconds");
  });
});

test("addresses are classed by their range, without a connection", () => {
  const closed =
    "0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.31.0.1 192.168.0.1 198.18.0.1 224.0.0.1 255.255.255.255";
  const closed6 = ":: ::1 ::a01:203 ::ffff:10.1.2.3 64:ff9b::a01:203 2002:a01:203:: fd12::1 fe80::1%eth0 ff02::1 name";
  expect(`${closed} ${closed6}`.split(" ").filter(isPublicAddress)).toEqual([]);
  const open = ["172.32.0.1", "100.128.0.1", "2a00::1", "::ffff:172.32.0.1", "64:ff9b::ac20:1"];
  expect(open.filter(isPublicAddress)).toEqual(open);
});
