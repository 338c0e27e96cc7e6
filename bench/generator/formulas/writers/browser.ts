import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { element, escapeXml } from "../../markup.ts";
import { requireFamilies } from "../../programs.ts";
import { chromiumProgram } from "../../writers/chromium.ts";
import type { Block, Run } from "../handout.ts";
import { packageFolder } from "../packages.ts";
import type { Tree } from "../tree.ts";
import { latexOf } from "./latex-formula.ts";
import { mathMlOf } from "./mathml.ts";
import { fontOf, type Job, OPEN_TYPE, type Typesetter } from "./typesetter.ts";

/** One way to set formulas in a page. */
interface Renderer {
  /** The text's family, then any other that has to be installed. */
  families: string[];
  head(): string;
  formula(tree: Tree, displayed: boolean, number?: string): string;
  /** An expression for the page, which is settled when every formula is set. */
  ready: string;
}

const TAGS = { italic: "i", bold: "b", code: "code", raised: "sup" };
/** A4 within margins of 2 cm, in CSS pixels. */
const VIEWPORT = { width: 642, height: 971 };
const STYLE = `@page { size: A4; margin: 2cm } body { margin: 0; line-height: 1.3 } p, ul { margin: 0.5em 0 }
  h2 { font-size: 1.4em; margin: 0.5em 0 } code { font-family: "Liberation Mono"; font-size: 0.9em }
  table { border-collapse: collapse; margin: 0.6em auto; border-block: 1px solid } td { padding: 0.25em 0.8em }
  tr:first-child { border-bottom: 1px solid } .ruled td { border: 1px solid } small { display: block; margin-top: 1.5em }
  .numbered { display: flex; align-items: center; margin: 0.6em 0 } .numbered math { flex: 1 }`;
/** Fonts are asked for only once the page is laid out. */
const FONTS_READY = "document.body.offsetHeight, document.fonts.ready.then(() => {})";
const OVERFLOWS = "document.documentElement.scrollWidth > innerWidth + 2";

const urlOf = (...path: string[]): string => pathToFileURL(join(...path)).href;
const tagged = (tree: Tree, number?: string): string => escapeXml(latexOf(tree) + (number ? `\\tag{${number}}` : ""));

const katex = (family: string): Renderer => ({
  families: [family],
  head() {
    const file = (name: string): string => urlOf(packageFolder("katex"), "dist", name);
    return `<link rel="stylesheet" href="${file("katex.min.css")}">${element("script", { src: file("katex.min.js") })}`;
  },
  formula: (tree, displayed, number) => element(displayed ? "div" : "span", { class: "tex" }, tagged(tree, number)),
  ready: `for (const place of document.querySelectorAll(".tex"))
    katex.render(place.textContent, place, { displayMode: place.tagName === "DIV", output: "html" })`,
});

function mathJax(family: string, name: string, script: string, settings: (folder: string) => object): Renderer {
  return {
    families: [family],
    head() {
      const folder = packageFolder(name);
      // A formula that MathJax cannot read fails the run, and is not set as a message.
      const tex = `{ packages: { "[-]": ["noundefined"] }, formatError(_, error) { throw Error(error.message) } }`;
      const configuration = `MathJax = { ...${JSON.stringify(settings(folder))}, tex: ${tex} }`;
      return element("script", {}, configuration) + element("script", { src: urlOf(folder, script) });
    },
    formula: (tree, displayed, number) =>
      displayed ? `<div>\\[${tagged(tree, number)}\\]</div>` : `\\(${tagged(tree)}\\)`,
    ready: "MathJax.startup.promise.then(() => {})",
  };
}

const mathJax3 = mathJax("Liberation Sans", "mathjax3", "es5/tex-chtml.js", () => ({
  options: { menuOptions: { settings: { assistiveMml: false } } },
}));
const mathJax4 = mathJax("Liberation Serif", "mathjax", "tex-chtml.js", (folder) => ({
  loader: { paths: { fonts: urlOf(dirname(packageFolder("@mathjax/mathjax-newcm-font", folder))) } },
  options: { menuOptions: { settings: { enrich: false, speech: false, braille: false, assistiveMml: false } } },
}));

const native = ({ math, text }: { math: string; text: string }): Renderer => ({
  families: [text, math],
  head: () => element("style", {}, `math { font-family: "${math}"; font-weight: normal }`),
  formula(tree, displayed, number) {
    const formula = element("math", { display: displayed && "block" }, mathMlOf(tree));
    return displayed ? element("div", { class: "numbered" }, formula, number ? `(${number})` : "") : formula;
  },
  ready: "undefined",
});

function blockHtml(block: Block, renderer: Renderer): string {
  const runHtml = (run: Run): string => {
    if (typeof run === "string") return escapeXml(run);
    return "formula" in run ? renderer.formula(run.formula, false) : element(TAGS[run.style], {}, escapeXml(run.text));
  };
  const line = (tag: string, runs: Run[]): string => element(tag, {}, ...runs.map(runHtml));
  switch (block.type) {
    case "bullets":
      return element("ul", {}, ...block.items.map((item) => line("li", item)));
    case "display":
      return renderer.formula(block.formula, true, block.number);
    case "table": {
      const rows = block.rows.map((cells) => element("tr", {}, ...cells.map((cell) => line("td", cell))));
      return element("table", { class: block.ruled && "ruled" }, ...rows);
    }
    default:
      return line({ heading: "h2", paragraph: "p", footnote: "small" }[block.type], block.runs);
  }
}

function toHtml({ handout: { pages, size, justified } }: Job, renderer: Renderer): string {
  const style = `font-family: "${renderer.families[0]}"; font-size: ${size}pt; text-align: ${justified ? "justify" : "left"}`;
  const body = element("body", { style }, ...pages.flat().map((block) => blockHtml(block, renderer)));
  return `<!doctype html><meta charset="utf-8">${element("style", {}, STYLE)}${renderer.head()}${body}`;
}

const inChromium = (renderers: Record<string, Renderer>): Typesetter => ({
  fonts: Object.keys(renderers),
  async require(jobs) {
    chromiumProgram();
    const used = jobs.map(({ font }) => fontOf(renderers, font));
    for (const renderer of used) renderer.head();
    await requireFamilies(used.flatMap(({ families }) => families));
  },
  async write(jobs, folder) {
    const faults = new Map<string, string>();
    const browser = await chromium.launch({ executablePath: chromiumProgram() });
    try {
      const page = await browser.newPage({ offline: true, viewport: VIEWPORT });
      const failed: string[] = [];
      page.on("requestfailed", (request) => failed.push(request.url()));
      for (const job of jobs) {
        const renderer = fontOf(renderers, job.font);
        writeFileSync(join(folder, `${job.name}.html`), toHtml(job, renderer));
        await page.goto(urlOf(folder, `${job.name}.html`));
        await page.evaluate(renderer.ready);
        await page.evaluate(FONTS_READY);
        if (failed.length > 0) throw new Error(`Chromium cannot load ${failed[0]} for ${job.name}`);
        if (await page.evaluate<boolean>(OVERFLOWS)) faults.set(job.name, "a formula is wider than the page");
        await page.pdf({ path: join(folder, `${job.name}.pdf`), preferCSSPageSize: true, tagged: false });
      }
    } finally {
      await browser.close();
    }
    return faults;
  },
});

export const katexPages = inChromium({ serif: katex("Liberation Serif"), sans: katex("Liberation Sans") });
export const mathJaxPages = inChromium({ "v3-tex": mathJax3, "v4-newcm": mathJax4 });
export const mathMlPages = inChromium(
  Object.fromEntries(Object.entries(OPEN_TYPE).map(([name, font]) => [name, native(font)])),
);
