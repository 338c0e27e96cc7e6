export const EXIT = { done: 0, failed: 1, usage: 2, interrupted: 130 };

/** Of the report that `--json` prints. */
export const JSON_VERSION = 1;

const CLEAR_LINE = "\r\u001b[K";
const BAR_WIDTH = 24;
const REDRAW_MS = 80;

let lastDrawn = 0;

/** File names and a PDF's text may hold line breaks and escape sequences. */
export function printable(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, "\ufffd");
}

export function clearProgress(): void {
  if (lastDrawn > 0) process.stderr.write(CLEAR_LINE);
  lastDrawn = 0;
}

/** Draws a bar, on a terminal only. */
export function showProgress(share: number): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb" || Date.now() - lastDrawn < REDRAW_MS) return;
  lastDrawn = Date.now();
  const bar = "#".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
  process.stderr.write(`${CLEAR_LINE}[${bar}] ${Math.round(100 * share)}%`);
}

export function printResult(line: string): void {
  clearProgress();
  process.stdout.write(`${printable(line)}\n`);
}

export function printNote(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}

export function printWarning(message: string): void {
  printNote(`warning: ${message}`);
}

export function printError(message: string): void {
  printNote(`error: ${message}`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
