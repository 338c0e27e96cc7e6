import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readManifest } from "../../scripts/manifest.ts";
import { serve } from "../loopback.ts";
import { fixture, root, scratch } from "../support.ts";
import { bareEnv, emptyProject, NODES, npmEnv, pinned, succeed, tarball } from "./machine.ts";

const libraries = readdirSync(join(root, "packages"));

/** Fails if npm asks a registry about a name of ours: a stand-in takes those requests, so that none leaves. */
async function install(args: string[]): Promise<string> {
  const asked: unknown[] = [];
  const standIn = await serve((request, response) => {
    asked.push(request.url);
    response.writeHead(404).end();
  });
  const cwd = emptyProject(scratch());
  const env = npmEnv(await pinned("node", NODES[24]));
  await succeed(["npm", "install", `--@pdf:registry=${standIn}`, ...args], { cwd, env });
  expect(asked).toEqual([]);
  return cwd;
}

test("one library's tarball brings the others that it needs from the tarballs beside it, each once", async () => {
  const project = await install([tarball("packages/stamp"), "--package-lock-only"]);
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const ours = Object.keys(packages).filter((path) => path.includes("@pdf/"));
  expect(ours).toEqual(expect.arrayContaining(["node_modules/@pdf/core", "node_modules/@pdf/edit"]));
  for (const path of ours) {
    expect(path).toMatch(/^node_modules\/@pdf\/[\w-]+$/);
    expect(packages[path].resolved).toMatch(/^file:.*\/release\/pdf-[^/]+\.tgz$/);
  }
});

test("the worker's tarball installs with its libraries, and starts", async () => {
  const cwd = await install([tarball("apps/worker")]);
  const env = bareEnv(join(cwd, "node_modules/.bin"), await pinned("node", NODES[22]));
  expect(await succeed(["pdf-worker", "--help"], { cwd, env })).toContain("Usage: pdf-worker");
});

test("a TypeScript program for each library, the example in its README, type-checks and runs", async () => {
  const nodeTypes = `@types/node@${readManifest(root).devDependencies?.["@types/node"]}`;
  // With this layout a library finds only the packages that it names itself.
  const tarballs = libraries.map((name) => tarball(`packages/${name}`));
  const cwd = await install([...tarballs, nodeTypes, "--install-strategy=shallow"]);
  for (const name of libraries) {
    const readme = readFileSync(join(cwd, "node_modules/@pdf", name, "README.md"), "utf8");
    const example = /^```ts\n(.*?)^```$/ms.exec(readme)?.[1] ?? "";
    expect(example).toContain(`from "@pdf/${name}"`);
    writeFileSync(join(cwd, `${name}.ts`), example);
  }
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", lib: ["esnext"], types: ["node"] };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  await succeed(["tsc"], { cwd, env: process.env });

  const env = bareEnv(await pinned("node", NODES[22]));
  for (const name of libraries) {
    const folder = join(cwd, name);
    mkdirSync(folder);
    copyFileSync(fixture("lecture"), join(folder, "Lecture.pdf"));
    expect(await succeed(["node", `../${name}.js`], { cwd: folder, env }), name).not.toBe("");
  }
});
