import { boxes, type Point } from "@pdf/core";
import type { Engine } from "./engine.ts";
import type { ReadWord } from "./hocr.ts";
import { cut, type Gray } from "./image/gray.ts";
import { enlarge, level } from "./image/resample.ts";
import { type Chain, findLines, heightOf, type Letter, turnBox, turnLetters } from "./letters.ts";
import { confidenceOf } from "./words/noise.ts";

/** How the lines of an image lie, though not yet which way up. */
export interface Course {
  /** Degrees clockwise, near 0 or near 90. */
  angle: number;
  letterHeight: number;
  /** In the levelled frame. */
  lines: Chain[];
  /** Of the blobs that may be letters. */
  linedShare: number;
}

/** In degrees. A page that lies more askew was meant to. */
const MOST_SKEW = 20;
/** Less is not worth the blur of turning. */
const LEAST_SKEW = 0.12;
/** A skew must line letters up this much better than none, or it is chance. */
const LEAST_GAIN = 1.06;
const MOST_POINTS = 3000;
/** Text is taken to run across unless this many times as much lines up downwards. */
const ACROSS_BONUS = 1.3;

/** Missing if nothing in the image lines up as text does. */
export function findCourse(letters: readonly Letter[]): Course | undefined {
  const [across, down] = [0, 90].map((quarter) => {
    const angle = quarter + findSkew(turnLetters(letters, quarter));
    const lines = findLines(turnLetters(letters, angle));
    const lined = lines.flatMap((line) => line.letters);
    return { angle, lines, letterHeight: heightOf(lined), linedShare: lined.length / letters.length };
  }) as [Course, Course];
  const best = down.linedShare > ACROSS_BONUS * across.linedShare ? down : across;
  return best.linedShare > 0 ? best : undefined;
}

/** The angle at which the letters' feet crowd into the fewest rows. */
function findSkew(letters: readonly Letter[]): number {
  if (letters.length < 12) return 0;
  const stride = Math.ceil(letters.length / MOST_POINTS);
  const feet = letters.filter((_, i) => i % stride === 0).map(({ box }) => ({ x: boxes.center(box).x, y: box.bottom }));
  const band = heightOf(letters) / 3;
  const search = (middle: number, reach: number, step: number): number => {
    let [best, most] = [middle, crowding(feet, middle, band)];
    for (let angle = middle - reach; angle <= middle + reach; angle += step) {
      const score = crowding(feet, angle, band);
      if (score > most) [best, most] = [angle, score];
    }
    return best;
  };
  const skew = search(search(0, MOST_SKEW, 0.25), 0.25, 0.025);
  const gain = crowding(feet, skew, band) / crowding(feet, 0, band);
  // Columns whose lines do not register line up by chance at some angle, but their own lines then suffer.
  const lined = (angle: number): number => steadiness(findLines(turnLetters(letters, angle)));
  return Math.abs(skew) >= LEAST_SKEW && gain > LEAST_GAIN && lined(skew) >= lined(0) ? skew : 0;
}

function crowding(points: readonly Point[], angle: number, band: number): number {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const rows = new Float32Array(8192);
  for (const { x, y } of points) {
    const at = (y * cos - x * sin) / band;
    const row = Math.floor(at);
    (rows[row & 8191] as number) += 1 - (at - row);
    (rows[(row + 1) & 8191] as number) += at - row;
  }
  let score = 0;
  for (let i = 1; i < rows.length; i++) score += ((rows[i] as number) + (rows[i - 1] as number)) ** 2;
  return score;
}

/** How many letters stand in lines, counting for less the more a line's box exceeds its letters. */
function steadiness(lines: readonly Chain[]): number {
  return lines.reduce((total, { box, letters }) => total + (letters.length * heightOf(letters)) / boxes.height(box), 0);
}

const SAMPLE_LINES = 3;
/** In letter heights. */
const SAMPLE_LENGTH = 22;
/** Text that reads this well is the right way up. */
const SURE = 0.8;
const LEAST_SURE_WORDS = 2;
/** Another way up must read this much better than the page as it lies. */
const TURN_MARGIN = 0.15;
const LEAST_TURNED_CONFIDENCE = 0.55;

/** In a photo or a drawing, less than this share of the blobs line up. */
const LEAST_LINED_SHARE = 0.3;

/**
 * The angle, in degrees clockwise, at which the text runs, found by reading a few lines each way up. Missing if the
 * few things that line up are no words. `factor` enlarges small letters.
 */
export function findAngle(image: Gray, course: Course, factor: number, engine: Engine): number | undefined {
  const { angle, lines, letterHeight, linedShare } = course;
  const samples = lines
    .toSorted((a, b) => b.letters.length - a.letters.length)
    .slice(0, SAMPLE_LINES)
    .map((line) => enlarge(sampleOf(image, line, angle, letterHeight), factor));
  const isWord = ({ text, confidence }: ReadWord): boolean => text.length >= 3 && confidence >= LEAST_TURNED_CONFIDENCE;
  const first: ReadWord[] = [];
  for (const sample of samples) {
    first.push(...engine(sample, "line").flat());
    if (confidenceOf(first) >= SURE && first.filter(isWord).length >= LEAST_SURE_WORDS) return angle;
  }
  const asItLies = confidenceOf(first);
  const second = samples.flatMap((sample) => engine(level(sample, 180), "line").flat());
  if (linedShare < LEAST_LINED_SHARE && ![...first, ...second].some(isWord)) return undefined;
  const upsideDown = confidenceOf(second);
  const sideways = angle > 45;
  if (Math.max(asItLies, upsideDown) < LEAST_TURNED_CONFIDENCE) return sideways ? 0 : angle;
  return upsideDown > asItLies + (sideways ? 0 : TURN_MARGIN) ? angle + 180 : angle;
}

/** The middle of a line, levelled. */
function sampleOf(image: Gray, { box }: Chain, angle: number, letterHeight: number): Gray {
  const length = Math.min(boxes.width(box), SAMPLE_LENGTH * letterHeight);
  const middle = boxes.center(turnBox(box, -angle));
  const part = (from: Gray, { x, y }: Point, across: number, down: number, margin: number): Gray => {
    const [left, top] = [Math.round(x - across / 2), Math.round(y - down / 2)];
    return cut(from, { left, top, right: left + Math.ceil(across), bottom: top + Math.ceil(down) }, margin);
  };
  const side = length + boxes.height(box);
  const levelled = level(part(image, middle, side, side, 0), angle);
  const centre = { x: levelled.width / 2, y: levelled.height / 2 };
  return part(levelled, centre, length + 2, boxes.height(box) + 4, Math.ceil(letterHeight));
}
