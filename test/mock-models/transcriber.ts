// Plays a model that transcribes well: it hands the draft back, with each picture described.
import type { MockRequest } from "./protocol.ts";

export const SEEN = "a thing that the model saw";

export function pagesIn({ text }: MockRequest): number[] {
  return [...text.matchAll(/^Page (\d+):$/gm)].map(([, page]) => Number(page));
}

export function isSecondTry({ text }: MockRequest): boolean {
  return text.includes("was rejected");
}

export function faithful({ text }: MockRequest): string {
  const draft = /<(data-\w+)>\n(.*?)<\/\1>/s.exec(text)?.[2] ?? "";
  return draft.replace(/^(\[IMAGE\].*?)a picture/gm, `$1${SEEN}`);
}
