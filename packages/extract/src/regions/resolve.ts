import { boxes } from "@pdf/core";
import { dominant, sum } from "../collections/statistics.ts";
import type { Line } from "../text/lines/line.ts";
import type { Proposal } from "./proposal.ts";

/** Any text can be read as loose lines. A reading has to explain it better than that. */
export const MIN_CONFIDENCE = 0.5;

/**
 * Gives each phrase to one reading at most, and notes on the others why they lost. The largest proposal is weighed
 * first, against the best that the remaining ones make of each of its phrases. So a table loses to three matrices that
 * together explain it better, and wins over a formula in one of its cells.
 */
export function resolveOverlaps(proposals: readonly Proposal[]): void {
  const claims = new Map<Line, Proposal[]>();
  for (const proposal of proposals) {
    if (proposal.confidence < MIN_CONFIDENCE) proposal.rejected = "explains too little";
    else for (const phrase of proposal.phrases) claims.set(phrase, [...(claims.get(phrase) ?? []), proposal]);
  }
  const bestRival = (phrase: Line, proposal: Proposal): Proposal | undefined =>
    claims
      .get(phrase)
      ?.filter((other) => other !== proposal && !other.rejected)
      .reduce<Proposal | undefined>((a, b) => (a && a.confidence >= b.confidence ? a : b), undefined);

  const wholes = proposals
    .filter(({ divisible }) => !divisible)
    .sort((a, b) => b.phrases.length - a.phrases.length || b.confidence - a.confidence);
  const parted = new Set<Proposal>();
  for (const proposal of wholes) {
    if (proposal.rejected) continue;
    const rivals = proposal.phrases.map((phrase) => bestRival(phrase, proposal));
    const theirs = sum(rivals, (rival) => rival?.confidence ?? MIN_CONFIDENCE) / rivals.length;
    if (proposal.confidence < theirs) {
      const kind = dominant(
        rivals,
        (rival) => rival?.kind,
        (rival) => rival?.confidence ?? 0,
      );
      proposal.rejected = `${kind} explains more (${theirs.toFixed(2)})`;
      continue;
    }
    for (const other of proposal.phrases.flatMap((phrase) => claims.get(phrase) ?? [])) {
      if (other.divisible) parted.add(other);
      else if (other !== proposal) other.rejected ??= `${proposal.kind} takes its text`;
    }
  }

  const wonAt = boxes.index(wholes.filter(({ rejected }) => !rejected));
  for (const proposal of proposals.filter(({ divisible, rejected }) => divisible && !rejected)) {
    const winner = wonAt(proposal.box).find(({ kind }) => parted.has(proposal) || kind === "table");
    if (winner) proposal.rejected = `${winner.kind} takes a part of it`;
  }
}
