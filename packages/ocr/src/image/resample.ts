import { blank, type Gray } from "./gray.ts";

/** Turns the image so that what ran at `angle` degrees clockwise runs level. Its middle stays the middle. */
export function level(image: Gray, angle: number): Gray {
  if (angle === 0) return image;
  const { width, height, data } = image;
  const radians = (angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)].map((value) =>
    angle % 90 === 0 ? Math.round(value) : value,
  ) as [number, number];
  const turned = blank(
    Math.ceil(Math.abs(width * cos) + Math.abs(height * sin)),
    Math.ceil(Math.abs(width * sin) + Math.abs(height * cos)),
  );
  const [target, columns, rows] = [turned.data, turned.width, turned.height];
  for (let row = 0; row < rows; row++) {
    const [across, down] = [(1 - columns) / 2, row + (1 - rows) / 2];
    let x = (width - 1) / 2 + across * cos - down * sin;
    let y = (height - 1) / 2 + across * sin + down * cos;
    for (let to = row * columns, end = to + columns; to < end; to++, x += cos, y += sin) {
      if (x < 0 || y < 0 || x > width - 1 || y > height - 1) continue;
      const left = x | 0;
      const top = y | 0;
      const at = top * width + left;
      const next = x > left ? 1 : 0;
      const below = y > top ? at + width : at;
      const upper = (data[at] as number) + (x - left) * ((data[at + next] as number) - (data[at] as number));
      const lower = (data[below] as number) + (x - left) * ((data[below + next] as number) - (data[below] as number));
      target[to] = upper + (y - top) * (lower - upper) + 0.5;
    }
  }
  return turned;
}

/** In pixels. Smaller letters run into one another when Tesseract parts ink from paper. */
const LEAST_LETTER_HEIGHT = 13;
const MOST_ENLARGED_PIXELS = 24_000_000;

/** The factor by which an image with letters of this height is to be enlarged. */
export function enlargementFor({ data }: Gray, letterHeight: number, least = LEAST_LETTER_HEIGHT): number {
  const room = Math.floor(Math.sqrt(MOST_ENLARGED_PIXELS / data.length));
  return Math.max(1, Math.min(Math.ceil(least / letterHeight), room));
}

/** Makes the image larger by a whole factor, with a cubic curve that keeps small letters sharp. */
export function enlarge(image: Gray, factor: number): Gray {
  if (factor === 1) return image;
  // Each pass works along rows and writes columns, so two of them cover both directions.
  const pass = ({ width, height, data }: Gray): Gray => {
    const turned = new Uint8ClampedArray(data.length * factor);
    for (let column = 0; column < width * factor; column++) {
      const x = (column + 0.5) / factor - 0.5;
      const t = x - Math.floor(x);
      const tap = (i: number): number => Math.max(0, Math.min(width - 1, Math.floor(x) + i));
      const [a, b, c, d] = [tap(-1), tap(0), tap(1), tap(2)];
      const [wa, wd] = [(-t * (1 - t) ** 2) / 2, (-t * t * (1 - t)) / 2];
      const wb = 1 + t * t * (1.5 * t - 2.5);
      const wc = 1 - wa - wb - wd;
      for (let y = 0, row = 0; y < height; y++, row += width)
        turned[column * height + y] =
          wa * (data[row + a] as number) +
          wb * (data[row + b] as number) +
          wc * (data[row + c] as number) +
          wd * (data[row + d] as number);
    }
    return { width: height, height: width * factor, data: new Uint8Array(turned.buffer) };
  };
  return pass(pass(image));
}

/** Makes the image smaller by a whole factor. Each pixel is the mean of those that it stands for. */
export function shrink(image: Gray, factor: number): Gray {
  if (factor === 1) return image;
  const small = blank(Math.floor(image.width / factor), Math.floor(image.height / factor));
  const sums = new Uint32Array(small.width);
  for (let row = 0; row < small.height; row++) {
    sums.fill(0);
    for (let y = row * factor; y < (row + 1) * factor; y++)
      for (let x = 0, at = y * image.width; x < small.width; x++)
        for (const end = at + factor; at < end; at++) (sums[x] as number) += image.data[at] as number;
    for (let x = 0; x < small.width; x++) small.data[row * small.width + x] = (sums[x] as number) / factor ** 2 + 0.5;
  }
  return small;
}
