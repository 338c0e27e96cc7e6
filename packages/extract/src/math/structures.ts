import { boxes } from "@pdf/core";
import { isAccent, readAccent } from "./accents.ts";
import { readBar } from "./bars.ts";
import { RULE } from "./drawn.ts";
import { type Item, type Pool, textOf } from "./item.ts";
import { readLimits, takesLimits } from "./limits.ts";
import { findFences, readMatrix } from "./matrices.ts";

/**
 * Reads all that has more than one baseline, apart from scripts. What lies inside a structure is narrower than it, so
 * the narrowest come first, and each finds its parts already whole.
 */
export function readStructures(pool: Pool): void {
  const items = pool.all();
  const step = (item: Item, read: () => void, width = boxes.width(item.ink)): { width: number; read: () => void } => ({
    width,
    read: () => pool.has(item) && read(),
  });
  const markOf = (accent: Item): void => {
    const whole = readAccent(accent, pool);
    if (whole && /[⏞⏟]/.test(textOf(accent))) readLimits(whole, pool);
  };
  const steps = [
    // Of two accents on one letter, the lower comes first.
    ...items
      .filter(isAccent)
      .sort((a, b) => b.ink.top - a.ink.top)
      .map((item) => step(item, () => markOf(item), boxes.width(item.ink) < item.size / 2 ? 0 : undefined)),
    ...items.filter((item) => textOf(item) === RULE).map((item) => step(item, () => readBar(item, pool))),
    ...items.filter(takesLimits).map((item) => step(item, () => readLimits(item, pool))),
    ...findFences(items).map((fence) => step(fence.open, () => readMatrix(fence, pool), boxes.width(fence.inside))),
  ];
  for (const { read } of steps.sort((a, b) => a.width - b.width)) read();
}
