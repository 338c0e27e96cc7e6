/** A fenced code block that nothing in `code` or `language` can break out of. */
export function fenceCode(code: string, language = ""): string {
  const longestRun = (code.match(/`{3,}/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  const tag = language.replaceAll("`", "").trim().replace(/\s+/g, "-");
  const body = code.replace(/\r\n?/g, "\n");
  return `${fence}${tag}\n${body}${body === "" || body.endsWith("\n") ? "" : "\n"}${fence}`;
}
