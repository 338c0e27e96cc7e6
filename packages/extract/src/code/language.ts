/** Constructs of each language. A `sure` one belongs to it alone; `likely` ones are shared with some others. */
interface Signs {
  sure: RegExp;
  likely?: RegExp[];
}

const C_FAMILY = [
  /^\s*(?:(?:const|static|unsigned)\s+)*(?:int|char|float|double|long|void|size_t)(?:\s+|\s*\*+\s*)\w+\s*[=;,[(]/m,
  /\b(?:int|char|float|double|void)\s*\*|\bsizeof\b|\bNULL\b|[(,=]\s*&\w|^\s*\*\w+\s*=|\bfree\(|^(?:int|void|float|double|char) \w+ ?\(.*\)\s*\{/m,
];

const LANGUAGES: Record<string, Signs> = {
  cuda: { sure: /__global__|__device__|__shared__|<<<.*>>>|\b(?:threadIdx|blockIdx)\./ },
  cpp: {
    sure: /\bstd::(?:cout|cin|string|vector|endl|\w+_\w+)\b|#include\s*<[a-z_]+>|\btemplate\s*<|\bcout\s*<<|\bnullptr\b|\bconst(?:expr|eval|init)\b|\busing namespace\b|\b\w+_cast<|\bdelete\s*\[\]|\b(?:int|char|auto|float)&|\*\s*\w+\s*=\s*new\b|^\s*delete \w+;/m,
  },
  c: {
    sure: /#include\s*<[\w/]+\.h>|(?<![.\w])(?:printf|scanf|malloc|calloc|realloc|strcpy|strlen)\s*\(/,
    likely: C_FAMILY,
  },
  rust: {
    sure: /\bfn \w+\s*[(<]|\blet mut\b|\bmacro_rules!|\b[a-z_]+!\s*[({[]|#\[derive|&mut\b|\bimpl\b.*\{|^\s*use \w+::|\bpub (?:struct|enum)\b|:\s*(?:Vec<|[iuf](?:32|64)\b|usize\b)/m,
  },
  java: { sure: /\bSystem\.(?:out|err)\.|\bpublic static void main\(String|^import java\w*\.|@Override\b/m },
  csharp: { sure: /\bConsole\.Write|^using System\b|\{ get; / },
  go: { sure: /^func (?:\(.*\) )?\w+\(|\bfmt\.\w+\(|^package \w+$/m },
  python: {
    sure: /^\s*def \w+\(.*:\s*(?:#.*)?$|^\s*from [\w.]+ import |^import [\w.]+(?: as \w+)?$|^>>> |^\s*elif\b.*:|^\s*for [\w, ]+ in .*:$|^class \w+(?:\(.*\))?:$/m,
  },
  r: {
    sure: /<- function\s*\(|^library\(\w+\)|%>%|<- (?:c|data\.frame|list)\(/m,
    likely: [/^\s*[\w.]+ <- /m, /^#> /m],
  },
  typescript: { sure: /\b(?:const|let) \w+: (?:string|number|boolean)\b|\): (?:string|number|void|Promise<.*>) \{/ },
  javascript: {
    sure: /\bconsole\.log\(|\bconst \w+ = (?:require\(|\(.*\) =>)|\bdocument\.\w+\(|\bfunction \w+\(\w[\w, ]*\)\s*\{/,
  },
  haskell: { sure: /^\w+ :: .*->|^import qualified /m },
  sql: { sure: /^\s*(?:SELECT\b[\s\S]+\bFROM|INSERT INTO|CREATE TABLE|DELETE FROM|UPDATE \w+\s+SET)\b/m },
  bash: {
    sure: /^#!.*\b(?:ba)?sh\b|^\s*(?:sudo|apt-get|pip install|npm (?:install|run)|git (?:clone|commit)) |; (?:then|do)$|^\s*esac$/m,
  },
  console: { sure: /^\$ [a-z./]/m },
  html: { sure: /<!DOCTYPE html|<\/(?:html|body|div|span|script|p|ul|a)>/i },
  xml: { sure: /^<\?xml / },
  latex: { sure: /\\(?:documentclass|usepackage|begin\{\w+\})/ },
  json: { sure: /^\s*[{[]\s*"[^"\n]+"\s*:[^;=]*[}\]]\s*$/ },
  asm: {
    sure: /^\s*(?:\w+:\s+)?(?:addi?|sub|l[wdia]|s[wd]|mv|mov[lq]?|jalr?|b(?:eq|ne|lt|ge)z?|push[lq]?|ldr|str)\s+[$%]?\w+,\s*\S/m,
  },
};

/** Where both match, the first is the answer, as it contains the second. */
const SUPERSETS: Record<string, string[]> = {
  cuda: ["cpp", "c"],
  cpp: ["c"],
  typescript: ["javascript"],
  console: ["bash"],
};

/** The language of a listing, with or without line numbers, if exactly one fits. */
export function detectLanguage(listing: string): string | undefined {
  const code = /^ *\d+ .*\n *\d+\b/.test(listing) ? listing.replace(/^ *\d+ ?/gm, "") : listing;
  const entries = Object.entries(LANGUAGES);
  const sure = entries.filter(([, signs]) => signs.sure.test(code));
  const found = (
    sure.length > 0 ? sure : entries.filter(([, { likely }]) => likely?.every((sign) => sign.test(code)))
  ).map(([name]) => name);
  const best = found.filter((name) => !found.some((other) => SUPERSETS[other]?.includes(name)));
  return best.length === 1 ? best[0] : undefined;
}

/** Whether a listing shows any trait of a language, so that a document written in it may claim the listing. */
export function couldBe(language: string, code: string): boolean {
  if (["c", "cpp", "cuda", "java", "csharp", "rust"].includes(language)) return /[;{}]\s*(?:\/[/*].*)?$/m.test(code);
  if (["python", "r", "javascript", "typescript", "go"].includes(language))
    return /^\s*[\w.:]+(?:\(.*\)| (?:=|<-|:=) )/m.test(code);
  return false;
}

export function includesLanguage(outer: string, inner: string): boolean {
  return outer === inner || (outer === "cpp" && inner === "c");
}
