// Writes a tarball of every library and app into release/.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { type Manifest, readManifest, tarballName } from "./manifest.ts";
import { root, run, workspaceFolders } from "./setup.mjs";

const release = join(root, "release");
const staging = join(root, ".toolchain/staging");
const manifests = workspaceFolders().map(readManifest);

/**
 * The @pdf names are not ours on any registry, so a version range would have npm fetch a stranger's code.
 * A library names the tarballs beside its own instead: npm reads such a path from the folder of the tarball.
 */
function forRelease({ scripts, devDependencies, dependencies = {}, ...manifest }: Manifest): Manifest {
  const pinned = Object.entries(dependencies).map(([name, range]) => {
    const ours = manifests.find((other) => other.name === name);
    return [name, ours ? `./${tarballName(ours)}` : range];
  });
  return { ...manifest, dependencies: Object.fromEntries(pinned) };
}

function stage(folder: string): string {
  const manifest = readManifest(folder);
  const staged = join(staging, basename(folder));
  const changelog = existsSync(join(folder, "CHANGELOG.md")) ? ["CHANGELOG.md"] : [];
  const files = [...manifest.files, ...changelog];
  for (const file of [...files, "README.md"]) cpSync(join(folder, file), join(staged, file), { recursive: true });
  cpSync(join(root, "LICENSE"), join(staged, "LICENSE"));
  writeFileSync(join(staged, "package.json"), `${JSON.stringify(forRelease({ ...manifest, files }), null, 2)}\n`);
  return `./${basename(staged)}`;
}

rmSync(staging, { recursive: true, force: true });
mkdirSync(release, { recursive: true });
for (const old of readdirSync(release).filter((file) => /^pdf-.*\.tgz$/.test(file))) rmSync(join(release, old));
run(
  "npm",
  ["pack", "--loglevel=error", "--pack-destination", relative(staging, release), ...workspaceFolders().map(stage)],
  {
    cwd: staging,
    stdio: ["ignore", "ignore", 2],
  },
);
rmSync(staging, { recursive: true });
for (const manifest of manifests) console.log(join("release", tarballName(manifest)));
