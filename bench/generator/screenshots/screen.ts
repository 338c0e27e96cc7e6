// How a listing looks on a screen: an editor's or a terminal's window, as HTML.
import type { Random } from "../random.ts";
import type { Listing } from "./code.ts";
import type { Theme } from "./themes.ts";

const KEYWORDS = new Set(
  (
    "import from def for in if elif else return class while try except raise with as lambda static int struct unsigned " +
    "long const template typename public private final new async await function let fn pub match mut func package " +
    "switch case default defer range interface export of typedef do done then fi where using void var foreach " +
    "SELECT FROM LEFT JOIN ON WHERE AND GROUP BY ORDER LIMIT"
  ).split(" "),
);
const TOKEN =
  /(?<comment>(?:\/\/ [A-Za-z]|# |-- |\/\*).*)|(?<string>"[^"]*"|'[^' ]*')|(?<number>\b\d[\w.]*)|(?<word>\w+)(?<call>(?=\())?|[^\w"'#/-]+|./g;

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function highlight(line: string): string {
  return [...line.matchAll(TOKEN)]
    .map(({ 0: text, groups = {} }) => {
      const kind = KEYWORDS.has(text) ? "keyword" : ["comment", "string", "number"].find((name) => groups[name]);
      const style = kind ?? (groups.word && line.includes(`${text}(`) ? "call" : undefined);
      return style ? `<span class="${style}">${escaped(text)}</span>` : escaped(text);
    })
    .join("");
}

/** The element `#shot` is what to take a picture of. */
export function toScreen({ language, lines }: Listing, theme: Theme, font: string, random: Random): string {
  const size = random.int(12, 20);
  const isTerminal = language === "console";
  const first = !isTerminal && random.chance(0.5) ? random.pick([1, 1, random.int(2, 140)]) : undefined;
  const lit = random.chance(0.35) ? random.int(0, lines.length - 1) : -1;
  const hasGuides = !isTerminal && random.chance(0.25);
  const rows = lines.map((line, i) => {
    const number = first === undefined ? "" : `<span class="gutter">${first + i}</span>`;
    const [indent = ""] = hasGuides ? (/^(?: {4})*/.exec(line) ?? []) : [];
    const code = '<span class="guide">    </span>'.repeat(indent.length / 4) + highlight(line.slice(indent.length));
    return `<div class="row${i === lit ? " lit" : ""}">${number}<span>${code || " "}</span></div>`;
  });
  const lights = ["ff5f56", "ffbd2e", "27c93f"].map((color) => `<i style="background:#${color}"></i>`).join("");
  const title = isTerminal ? "Terminal" : `example.${language}`;
  const bar = random.pick(["", "", `<div class="bar">${lights}</div>`, `<div class="bar">${lights} ${title}</div>`]);
  const desk =
    bar && random.chance(0.5) ? random.pick(["#abb8c3", "#fff", "linear-gradient(135deg,#4a90e2,#c850c0)"]) : "";
  return `<style>
    #shot { display: inline-block; ${desk && `padding: 32px; background: ${desk}`} }
    .window { background: ${theme.ground}; color: ${theme.text}; overflow: hidden;
      ${desk && "border-radius: 8px; box-shadow: 0 8px 20px #0008"} }
    .bar { font: 13px "Liberation Sans"; padding: 8px; background: ${random.pick([theme.ground, "#8884"])} }
    i { display: inline-block; width: 12px; height: 12px; border-radius: 6px; margin-right: 7px }
    .code { font: ${size}px/${random.between(1.2, 1.6).toFixed(2)} "${font}"; white-space: pre; padding: ${random.int(4, 20)}px 0;
      font-variant-ligatures: ${random.pick(["no-common-ligatures contextual", "none"])} }
    .row { display: flex; padding: 0 ${random.int(8, 60)}px 0 ${random.int(4, 20)}px }
    .lit { background: ${theme.lit} }
    .gutter { color: ${theme.dim}; width: 3ch; text-align: right; padding-right: ${random.int(5, 14)}px;
      margin-right: ${random.int(5, 14)}px; ${random.pick(["", "", "border-right: 1px solid #8888", "background: #8882"])} }
    .guide { display: inline-block; box-shadow: inset 1px 0 #8885 }
    .keyword { color: ${theme.keyword}; font-weight: ${random.pick(["normal", "normal", "bold"])} }
    .comment { color: ${theme.comment}; font-style: ${random.pick(["normal", "italic"])} }
    .string { color: ${theme.string} } .number { color: ${theme.number} } .call { color: ${theme.call} }
  </style><div id="shot"><div class="window">${bar}<div class="code">${rows.join("")}</div></div></div>`;
}
