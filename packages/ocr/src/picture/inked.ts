// From a picture's pixels to a level sheet of dark ink, at the size that its letters need.
import type { Pixels } from "@pdf/core";
import { findBlobs } from "../image/blobs.ts";
import { type Gray, inkThreshold, toGray } from "../image/gray.ts";
import { whitenGrounds } from "../image/grounds.ts";
import { findInk } from "../image/ink.ts";
import { enlarge, level, shrink } from "../image/resample.ts";
import { type Chain, findLetters, findLines, heightOf, type Letter } from "../letters.ts";
import { INK } from "../listing/read.ts";
import { prepareSheet, type Sheet } from "../sheet.ts";
import { type Course, findCourse } from "../straighten.ts";
import { takeLeaders, takeStubs, takeSwatches, withoutMarkers } from "./marks.ts";

/** Dark ink on white, with the level lines of letters in it. */
export interface Inked {
  image: Gray;
  /** Its grounds are of even colours, as those of a screenshot or a chart are. */
  isFlat: boolean;
  letters: Letter[];
  lines: Chain[];
}

export interface Print {
  /** Only if there is enough text to tell that it lies askew or on its side. */
  course: Course | undefined;
  /** By which its sheets are smaller than the picture. */
  divisor: number;
  /** Levelled by an angle, and enlarged by a factor. */
  sheetAt(angle: number, factor: number): Sheet;
}

/** In pixels. Tesseract reads no better from larger letters. */
const AMPLE_LETTER_HEIGHT = 18;
/** With fewer letters in lines, or a smaller share of them, a picture is taken to be level. */
const LEAST_FOR_COURSE = { letters: 60, share: 0.6 };
/** A shorter line may be one of specks. */
const LEAST_SIZING_LETTERS = 5;

export function inkOf(pixels: Pixels): Inked {
  const ink = findInk(pixels);
  if (ink) return lookAt(ink, true);
  const gray = toGray(pixels);
  whitenGrounds(gray);
  return lookAt(gray, false);
}

export function lookAt(image: Gray, isFlat: boolean): Inked {
  const letters = withoutMarkers(findLetters(findBlobs(image, isFlat ? INK : inkThreshold(image))));
  return { image, isFlat, letters, lines: findLines(letters) };
}

/** Missing for a blank picture, and for a photo in which nothing lines up. */
export function printOf({ image, isFlat, letters, lines }: Inked): Print | undefined {
  const found = letters.length >= LEAST_FOR_COURSE.letters ? findCourse(letters) : undefined;
  const course = found && found.linedShare >= LEAST_FOR_COURSE.share ? found : undefined;
  const lined = lines.flatMap((line) => line.letters);
  if (!course && (isFlat ? letters : lined).length === 0) return undefined;
  const height = course?.letterHeight ?? heightOf(lined.length > 0 ? lined : letters);
  const smallest = lines
    .filter((line) => line.letters.length >= LEAST_SIZING_LETTERS)
    .reduce((least, line) => Math.min(least, heightOf(line.letters)), height);
  const divisor = Math.max(1, Math.floor(smallest / AMPLE_LETTER_HEIGHT));
  const small = shrink(image, divisor);
  const sheetAt = (angle: number, factor: number): Sheet => {
    const turned = level(enlarge(small, factor), angle);
    const own = turned === small ? { ...small, data: small.data.slice() } : turned;
    const sheet = prepareSheet(own, Math.round((height * factor) / divisor), undefined);
    const { letterHeight, rules } = sheet;
    const blobs = takeStubs(
      own,
      takeSwatches(own, takeLeaders(own, sheet.blobs, letterHeight), letterHeight),
      rules,
      letterHeight,
    );
    return { ...sheet, blobs, letters: withoutMarkers(findLetters(blobs)) };
  };
  return { course, divisor, sheetAt };
}
