import type { TranscriptBlock } from "@pdf/transcribe-format";
import { pagesOf } from "../slide.ts";
import { type Asking, ask, type Question } from "./ask.ts";
import { judgeReply } from "./judge.ts";
import { packed } from "./select.ts";

export interface Outcome {
  accepted: TranscriptBlock[];
  /** The pages that the model failed at, each with the last reasons. */
  failed: Map<number, readonly string[]>;
}

/** Sharp pictures are large, and a page that was hard once deserves the attention. */
const SHARP_BATCH_PAGES = 4;

/** Asks for the batches side by side, and again for what fails. After an error, requests under way are still kept. */
export async function runBatches(asking: Asking, batches: readonly number[][], limit: number): Promise<Outcome> {
  const outcome: Outcome = { accepted: [], failed: new Map() };
  const waiting: Question[] = batches.map((pages) => ({ pages }));
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  const total = batches.flat().length;
  const start = (question: Question): void => {
    const work: Promise<void> = settle(asking, question, outcome)
      .then((further) => {
        waiting.unshift(...further);
        const done = outcome.accepted.flatMap(pagesOf).length + outcome.failed.size;
        asking.offline.options.onProgress?.({ done, total });
      })
      .catch((error: unknown) => void errors.push(error))
      .finally(() => running.delete(work));
    running.add(work);
  };
  do {
    if (errors.length === 0) for (const question of waiting.splice(0, limit - running.size)) start(question);
    if (running.size > 0) await Promise.race(running);
  } while (running.size > 0 || (waiting.length > 0 && errors.length === 0));
  if (errors.length > 0) throw errors[0];
  return outcome;
}

/** Adds what one answer settles to the outcome, and gives the questions that it leaves. */
async function settle(asking: Asking, question: Question, { accepted, failed }: Outcome): Promise<Question[]> {
  const { offline, model } = asking;
  const { pages } = question;
  const answer = await ask(asking, question);
  if ("failure" in answer) {
    if (pages.length > 1)
      return packed(offline.runsOf(pages), Math.ceil(pages.length / 2)).map((part) => ({ ...question, pages: part }));
    for (const page of pages) failed.set(page, [`page ${page}: ${answer.failure}`]);
    return [];
  }
  const verdict = await judgeReply(answer.text, pages, offline);
  accepted.push(...verdict.accepted);
  if (question.reasons) {
    for (const [page, reasons] of verdict.rejected) failed.set(page, reasons);
    return [];
  }
  const again = packed(offline.runsOf([...verdict.rejected.keys()]), Math.min(SHARP_BATCH_PAGES, model.limits.images));
  return again.map((part) => ({ pages: part, reasons: verdict.rejected }));
}
