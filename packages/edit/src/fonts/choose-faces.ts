import { EditError } from "../errors.ts";
import { type FileSource, labelOf } from "../side-file.ts";
import { type Face, type FaceStyle, lacking, standardFace } from "./face.ts";

export interface FontOptions {
  /** A TrueType or OpenType font. By default, text outside Latin-1 is set in a font found on this machine. */
  font?: FileSource;
}

/** More would not fit a one-line message. */
const MOST_NAMED = 5;

/** Fonts that together have every character of `text`, in order of preference. `name` is the file for messages. */
export async function chooseFaces(
  text: string,
  name: string,
  { font, ...style }: FontOptions & FaceStyle,
  base: Face = standardFace(style),
): Promise<Face[]> {
  const faces = [base];
  let missing = [...new Set(lacking(base, text))].join("");
  if (font === undefined && missing === "") return faces;

  const { namedFace, systemFaces } = await import("./font-files.ts");
  if (font !== undefined) {
    const face = await namedFace(font, style, text);
    faces.unshift(face);
    missing = lacking(face, missing).join("");
  } else {
    for await (const face of systemFaces(style, text)) {
      const left = lacking(face, missing).join("");
      if (left !== missing) faces.push(face);
      missing = left;
      if (missing === "") break;
    }
  }
  if (missing === "") return faces;
  const cause = font === undefined ? "no font on this machine has" : `${labelOf(font, "font")} does not have`;
  throw new EditError("missing_glyph", `${name}: ${cause} ${describe([...missing])}`);
}

function describe(characters: string[]): string {
  const named = characters.slice(0, MOST_NAMED).map((character) => {
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
    return `${JSON.stringify(character)} (U+${code})`;
  });
  return named.join(", ") + (characters.length > MOST_NAMED ? ` and ${characters.length - MOST_NAMED} more` : "");
}

/** Text as it is set: composed, with line feeds only, and a space for each tab. */
export function normalizeText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replaceAll("\t", " ");
}
