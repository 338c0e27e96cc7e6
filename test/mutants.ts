// Our fixtures, damaged in seeded ways. Most stay well-formed on the outside, so that the damage is reached.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";

interface PdfObject {
  head: string;
  data?: string;
}

interface Specimen {
  bytes: Buffer;
  objects: Map<number, PdfObject>;
  trailer: string;
}

/** Gives a whole number below `bound`. */
type Dice = (bound: number) => number;

const FOLDER = join(import.meta.dirname, "../fixtures");
export const FIXTURES = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".pdf"))
  .sort();

const NUMBERS = ["0", "-1", "1", "0.00001", "255", "65536", "-32768", "2147483647", "4294967296", "9".repeat(40)];
const VALUES = [
  "null",
  "true",
  "[]",
  "[[]]",
  "<< >>",
  "()",
  "(\\377\\376\\0)",
  "<FEFFD800>",
  "/",
  "/#zz",
  "7",
  "9999 0 R",
];
const TOKEN = /\d+ 0 R|-?[\d.]+|\/[^\s/[\]<>()]*|\([^()]*\)|\[[^[\]]*\]|<<[^<>]*>>|<[\da-f]*>|[a-z*]+/gi;
const ATOM = /\d+ 0 R|-?[\d.]+|\/[^\s/[\]<>()]*|[a-z*]+/gi;

const specimens = new Map<string, Specimen>();

export function mutate(fixture: string, seed: number): Uint8Array {
  const specimen = specimens.get(fixture) ?? dissect(readFileSync(join(FOLDER, fixture)));
  specimens.set(fixture, specimen);
  const roll = diceOf(seed);
  if (roll(6) === 0) return Buffer.from(damageBytes(specimen.bytes.toString("latin1"), roll), "latin1");
  const objects = new Map(specimen.objects);
  const numbers = [...objects.keys()];
  const streams = numbers.filter((number) => objects.get(number)?.data);
  for (let left = 2 ** roll(7); left > 0; left--) {
    const inData = roll(3) === 0;
    const number = pick(inData ? streams : numbers, roll);
    const { head, data } = objects.get(number) as PdfObject;
    const references = [number, pick(numbers, roll)].map((each) => `${each} 0 R`);
    if (!inData || !data) objects.set(number, { head: damageToken(head, references, roll), data });
    else
      objects.set(number, { head, data: data.includes("\0") ? damageBytes(data, roll) : damageToken(data, [], roll) });
  }
  return assemble(objects, specimen.trailer);
}

function diceOf(seed: number): Dice {
  let count = 0;
  return (bound) => createHash("md5").update(`${seed} ${count++}`).digest().readUInt32BE() % Math.max(1, bound);
}

const pick = <T>(items: readonly T[], roll: Dice): T => items[roll(items.length)] as T;

function damageToken(text: string, references: readonly string[], roll: Dice): string {
  const tokens = [...text.matchAll(roll(2) ? TOKEN : ATOM)];
  if (tokens.length === 0) return text;
  const { 0: token, index } = pick(tokens, roll);
  const alike = token.endsWith(" R") ? references : /^[-\d.]/.test(token) ? NUMBERS : [pick(tokens, roll)[0]];
  const other = pick([alike, alike, alike, VALUES, ["", `${token} ${token}`, ...references]], roll);
  return `${text.slice(0, index)} ${pick(other, roll) ?? ""} ${text.slice(index + token.length)}`;
}

function damageBytes(text: string, roll: Dice): string {
  let result = text;
  for (let left = 2 ** roll(4); left > 0; left--) {
    // Indexes and headers are at the ends.
    const at = pick([roll(result.length), roll(400), Math.max(0, result.length - roll(1500))], roll);
    const byte = String.fromCharCode(roll(256));
    const flip: [string, number] = [byte, 1];
    const [put, taken] = pick<[string, number]>(
      [
        flip,
        flip,
        flip,
        flip,
        ["", roll(200)],
        [result.substr(roll(result.length), roll(200)), 0],
        ["\xff\xff\xff\xff", 4],
      ],
      roll,
    );
    result = result.slice(0, at) + put + result.slice(at + taken);
  }
  return roll(10) === 0 ? result.slice(0, roll(result.length)) : result;
}

/** The objects with their streams inflated, and out of object streams. */
function dissect(bytes: Buffer): Specimen {
  const file = bytes.toString("latin1");
  const objects = new Map<number, PdfObject>();
  for (const [, number, body = ""] of file.matchAll(/(\d+) 0 obj\b(.*?)endobj/gs)) {
    const [, dictionary, raw] = /^(.*?)stream\r?\n(.*)endstream/s.exec(body) ?? [];
    if (dictionary === undefined || raw === undefined) {
      objects.set(Number(number), { head: body });
      continue;
    }
    const head = dictionary.replace(/\/Filter\s*\/FlateDecode/, "");
    const data = head === dictionary ? raw : inflateSync(Buffer.from(raw, "latin1")).toString("latin1");
    if (/\/Type\s*\/ObjStm/.test(head)) for (const [inner, object] of membersOf(head, data)) objects.set(inner, object);
    else if (!/\/Type\s*\/XRef/.test(head))
      objects.set(Number(number), { head: head.replace(/\/Length \d+(?: 0 R)?/, ""), data });
  }
  const trailer = [/\/Root \d+ 0 R/, /\/Info \d+ 0 R/].map((entry) => entry.exec(file)?.[0] ?? "").join(" ");
  return { bytes, objects, trailer };
}

function membersOf(head: string, data: string): [number, PdfObject][] {
  const first = Number(/\/First (\d+)/.exec(head)?.[1]);
  const index = [...data.slice(0, first).matchAll(/(\d+)\s+(\d+)/g)];
  const startOf = (i: number): number => first + Number(index[i]?.[2] ?? data.length);
  return index.map(([, number], i) => [Number(number), { head: data.slice(startOf(i), startOf(i + 1)) }]);
}

function assemble(objects: ReadonlyMap<number, PdfObject>, trailer: string): Uint8Array {
  let file = "%PDF-1.7\n";
  const entries = Array.from({ length: Math.max(...objects.keys()) + 1 }, (_, number) => {
    const object = objects.get(number);
    if (!object) return "0000000000 65535 f \n";
    const entry = `${String(file.length).padStart(10, "0")} 00000 n \n`;
    const { head, data } = object;
    const body =
      data === undefined ? head : `${head.replace("<<", `<< /Length ${data.length} `)}stream\n${data}\nendstream`;
    file += `${number} 0 obj\n${body}\nendobj\n`;
    return entry;
  });
  const end = `trailer\n<< /Size ${entries.length} ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(`${file}xref\n0 ${entries.length}\n${entries.join("")}${end}`, "latin1");
}
