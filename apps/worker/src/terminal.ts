/** File names may hold line breaks and escape sequences. */
function asLine(text: string): string {
  return `${text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "\ufffd")}\n`;
}

export function print(line: string): void {
  process.stdout.write(asLine(line));
}

export function printError(message: string): void {
  process.stderr.write(asLine(`error: ${message}`));
}
