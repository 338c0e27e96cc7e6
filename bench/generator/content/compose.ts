import type { Block, Document, Section } from "../model.ts";
import type { Random } from "../random.ts";
import { heightOf } from "./measure.ts";
import { heading, passage } from "./prose.ts";
import { chooseSetting, FORMATS, type Format, type Setting } from "./setting.ts";
import { footerBar, navigationBar } from "./slide-bars.ts";
import type { Language } from "./words.ts";

/** One kind of content under test. */
export interface Kind {
  name: string;
  /** Throws `DoesNotFit` when what it drew is too large for the setting. */
  content(setting: Setting): Block[];
  formats?: readonly Format[];
  language?: Language;
  /** The content is longer than a page. */
  runsOn?: boolean;
  /** The content brings its own title and stands without prose around it. */
  standsAlone?: boolean;
  /** The document is a deck of several slides, each with a footer and most with a navigation bar. */
  showsBars?: boolean;
}

export class DoesNotFit extends Error {}

const MOST_TRIES = 30;
/** The share of a page that is filled, which leaves room for the writers' own spacing. */
const FULL = 0.92;

function untilItFits<T>(draw: () => T): T {
  for (let tries = 1; ; tries++) {
    try {
      return draw();
    } catch (error) {
      if (!(error instanceof DoesNotFit) || tries === MOST_TRIES) throw error;
    }
  }
}

function fillPage(kind: Kind, setting: Setting): Block[] {
  const { random, page, height } = setting;
  const isTitled = !kind.standsAlone && (page.isSlide || random.chance(0.6));
  const top = isTitled ? [heading(setting, random.between(1.3, 1.7))] : [];
  const content = kind.content(setting);
  if (kind.runsOn) return [...top, ...content, ...passage(setting)];
  const used = heightOf([...top, ...content], setting);
  if (used > FULL * height) throw new DoesNotFit("the content is taller than the page");
  if (kind.standsAlone) return content;

  const share = page.columns > 1 ? random.between(0.75, 0.9) : random.between(0.45, FULL);
  let room = share * height * page.columns - used;
  const [before, after]: [Block[], Block[]] = [[], []];
  const shareBefore = random.between(0, 1);
  for (let next = passage(setting); heightOf(next, setting) < room; next = passage(setting)) {
    room -= heightOf(next, setting);
    (random.chance(shareBefore) ? before : after).push(...next);
  }
  return [...top, ...before, ...content, ...after];
}

function fillSections(kind: Kind, setting: Setting): Section[] {
  const { random, page, language } = setting;
  const hasFooter = page.isSlide && (kind.showsBars || random.chance(0.5));
  const hasNavigation = page.isSlide && language === "en" && random.chance(kind.showsBars ? 0.8 : 0.2);
  const bars = [...(hasFooter ? [footerBar(setting)] : []), ...(hasNavigation ? [navigationBar(setting)] : [])];
  return Array.from({ length: kind.showsBars ? random.int(1, 4) : 1 }, (_, slide) => ({
    blocks: untilItFits(() => fillPage(kind, setting)),
    backdrop: bars.flatMap((bar) => bar(slide)),
  }));
}

/** A document around one kind of content. */
export function compose(kind: Kind, random: Random): Document {
  return untilItFits(() => {
    const setting = chooseSetting(random, random.pick(kind.formats ?? FORMATS), kind.language ?? "en");
    const { page, face, size, leading } = setting;
    return { page, face, size, leading, sections: fillSections(kind, setting) };
  });
}
