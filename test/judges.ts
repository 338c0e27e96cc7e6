// What qpdf and Poppler, which share no code with the product, make of a PDF. Tests and benchmarks both ask them.
import { execFileSync, spawnSync } from "node:child_process";

export interface Word {
  text: string;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Raster {
  width: number;
  height: number;
  grey: Buffer;
}

type Json = Record<string, unknown>;
interface Bookmark {
  title: string;
  object: string;
  kids: Bookmark[];
}

export interface Structure {
  /** Such as `  Title 3`, indented by level. */
  outline: string[];
  /** Such as `1 Link 3` or `4 Link https://…`: its page, its kind and where it leads. */
  annotations: string[];
  /** Such as `name=value on 1`. */
  fields: string[];
  attachments: string[];
}

const LARGE = { maxBuffer: 2 ** 30, stdio: "pipe" } as const;

function run(program: string, args: string[]): Buffer {
  return execFileSync(program, args, LARGE);
}

/** qpdf's complaints, without the file's name and the places in it. */
export function faultsOf(path: string, password = ""): string[] {
  const { stderr } = spawnSync("qpdf", [`--password=${password}`, "--check", path], { ...LARGE, encoding: "utf8" });
  return [...new Set(stderr.replaceAll(path, "").replace(/\d+/g, "N").split("\n"))].filter(Boolean);
}

/** By page, in points from the top left of the page as it is displayed. */
export function wordsOf(path: string, password = ""): Word[][] {
  const pages = run("pdftotext", ["-upw", password, "-cropbox", "-bbox", path, "-"])
    .toString()
    .split("<page ")
    .slice(1);
  return pages.map((page) =>
    [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<\/word>/g)].map(([, ...values]) => {
      const [left = 0, top = 0, right = 0, bottom = 0] = values.map(Number);
      return { text: values[4] ?? "", left, top, right, bottom };
    }),
  );
}

/** By page, a pixel to a point. */
export function rastersOf(path: string, password = ""): Raster[] {
  let data = run("pdftoppm", ["-upw", password, "-cropbox", "-gray", "-r", "72", path]);
  const rasters: Raster[] = [];
  while (data.length > 0) {
    const [header = "", width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(data.toString("latin1", 0, 30)) ?? [];
    const end = header.length + Number(width) * Number(height);
    rasters.push({ width: Number(width), height: Number(height), grey: data.subarray(header.length, end) });
    data = data.subarray(end);
  }
  return rasters;
}

/** The box around all pixels that differ, if any do. */
export function changeBetween(before: Raster, after: Raster): Omit<Word, "text"> | undefined {
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (let i = 0; i < before.grey.length; i++) {
    if (before.grey[i] === after.grey[i]) continue;
    const [x, y] = [i % before.width, Math.floor(i / before.width)];
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x + 1)];
    [box.top, box.bottom] = [Math.min(box.top, y), y + 1];
  }
  return box.right > 0 ? box : undefined;
}

export function structureOf(path: string, password = ""): Structure {
  const json = JSON.parse(run("qpdf", [`--password=${password}`, "--warning-exit-0", "--json", path]).toString());
  const get = (value: unknown): Json =>
    (typeof value === "string" && json.qpdf[1][`obj:${value}`]?.value) || (value ?? {});
  const list = (value: unknown): unknown[] => [get(value)].filter(Array.isArray).flat();
  const pages: string[] = json.pages.map((page: Json) => page.object);
  const named = run("pdfinfo", ["-upw", password, "-dests", path]).toString();
  const places = new Map([...named.matchAll(/^ *(\d+) \[.*?\] "(.*)"$/gm)].map(([, page, name]) => [name, page]));
  const targetOf = (annotation: Json): unknown => {
    const action = get(annotation["/A"]);
    const place: unknown = get(annotation["/Dest"] ?? action["/D"] ?? action["/URI"] ?? "");
    if (Array.isArray(place)) return pages.indexOf(place[0]) + 1;
    const text = String(place).replace(/^u:|^\//, "");
    return places.get(text) ?? text;
  };
  const outline = (level: Bookmark[], indent: string): string[] =>
    level.flatMap(({ title, object, kids }) => [
      `${indent}${title} ${targetOf(get(object))}`,
      ...outline(kids, `${indent}  `),
    ]);
  return {
    outline: outline(json.outlines, ""),
    annotations: pages.flatMap((page, i) =>
      list(get(page)["/Annots"]).map((item) =>
        `${i + 1} ${String(get(item)["/Subtype"]).slice(1)} ${targetOf(get(item))}`.trim(),
      ),
    ),
    fields: json.acroform.fields.map(
      (field: Json) =>
        `${field.fullname}=${String(field.value ?? "").replace(/^u:|^\d+ \d+ R$/, "")} on ${field.pageposfrom1}`,
    ),
    attachments: Object.keys(json.attachments).map(
      (name) => `${name} ${run("qpdf", [`--password=${password}`, `--show-attachment=${name}`, path]).length}`,
    ),
  };
}

/** All that is wrong with a file that was stamped with the default settings. */
export function judgeStamp(input: string, output: string, password = ""): string[] {
  const known = faultsOf(input, password);
  const faults = faultsOf(output, password).filter((fault) => !known.includes(fault));
  const [was, is] = [structureOf(input, password), structureOf(output, password)];
  for (const key of ["outline", "annotations", "fields", "attachments"] as const)
    if (was[key].join() !== is[key].join()) faults.push(`its ${key} changed`);

  const [before, after, words] = [rastersOf(input, password), rastersOf(output, password), wordsOf(output, password)];
  if (after.length !== before.length) return [...faults, "its page count changed"];
  for (const [i, page] of after.entries()) {
    const label = `${i + 1}/${before.length}`;
    // Helvetica's digits are 0.556 em wide, its slash half as much, and its descent is 0.207 em.
    const [right, baseline] = [15 + 9 * 0.556 * (label.length - 0.5), page.height - 15];
    if (page.width < right + 15 || baseline < 22) {
      const fits = (word: Word): boolean => word.left >= 0 && word.right <= page.width && word.bottom <= page.height;
      if (!words[i]?.some((word) => word.text === label && fits(word)))
        faults.push(`tiny page ${i + 1} lacks its number`);
      continue;
    }
    const isLabel = (word: Word): boolean =>
      word.text === label &&
      Math.abs(word.left - 15) + Math.abs(word.right - right) < 0.1 &&
      Math.abs(word.bottom - 9 * 0.207 - baseline) < 1.1;
    if (words[i]?.filter(isLabel).length !== 1) faults.push(`page ${i + 1}: the number is not upright in its corner`);
    const change = changeBetween(before[i] as Raster, page);
    if (!change) faults.push(`page ${i + 1}: the number does not show`);
    else if (change.left < 14 || change.right > right + 2 || change.top < baseline - 9 || change.bottom > baseline + 3)
      faults.push(`page ${i + 1}: pixels changed elsewhere`);
  }
  return faults;
}
