// Vitest's global set-up: every test, and every program that it starts, sees these fonts and none of the machine's.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";

const root = join(import.meta.dirname, "..");
const STANDARD = "packages/core/node_modules/pdfjs-dist/standard_fonts";

/**
 * Liberation Sans stands in for Helvetica, Foxit Fixed (which calls itself Chrom Fixed) for Courier, and DejaVu Sans has
 * Hebrew. None stands in for ZapfDingbats: Poppler would draw a form's ticks in it where the form's resources are a
 * direct object, and leave them out elsewhere.
 */
const FONTS = [
  ...["Regular", "Bold", "Italic", "BoldItalic"].map((style) => `${STANDARD}/LiberationSans-${style}.ttf`),
  `${STANDARD}/FoxitFixed.pfb`,
  "node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
];

const FONTCONFIG = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="xdg">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <alias binding="same"><family>Courier</family><accept><family>Chrom Fixed OTF</family></accept></alias>
  <alias binding="same"><family>monospace</family><accept><family>Chrom Fixed OTF</family></accept></alias>
  <match><edit name="family" mode="append_last"><string>Liberation Sans</string></edit></match>
</fontconfig>
`;

function variablesFor(home: string): Record<string, string> {
  return {
    // For Poppler, Chromium and sharp.
    FONTCONFIG_FILE: join(home, "fonts.conf"),
    XDG_CACHE_HOME: home,
    // For @pdf/edit, which searches these folders itself.
    HOME: home,
    XDG_DATA_HOME: home,
    XDG_DATA_DIRS: home,
    // For the canvas of pdf.js, which cannot be pointed at another folder.
    DISABLE_SYSTEM_FONTS_LOAD: "1",
  };
}

/** What a test passes to a program that does not inherit its environment. */
export function fontEnv(): Record<string, string> {
  const home = process.env.XDG_DATA_HOME;
  if (!home) throw new Error("the tests' fonts are not set up: run the tests with vitest.config.ts");
  return variablesFor(home);
}

export default function useOwnFonts(): () => void {
  const home = mkdtempSync(join(tmpdir(), "pdf-fonts-"));
  mkdirSync(join(home, "fonts"));
  for (const font of FONTS) copyFileSync(join(root, font), join(home, "fonts", basename(font)));
  writeFileSync(join(home, "fonts.conf"), FONTCONFIG);
  Object.assign(process.env, variablesFor(home));
  return () => rmSync(home, { recursive: true, force: true });
}
