// What is compared of a glyph's shape: which way its outline faces in each part of its box.
import type { Box, GlyphPicture } from "@pdf/core";

const ZONES = 5;
const DIRECTIONS = 8;
/** Each feature is stored as one printable character. */
const LEVELS = { first: 48, count: 43, scale: 180 };

export interface Features {
  /** By zone and direction, as a vector of length 1. */
  edges: Float32Array;
  ink: Box;
}

export function featuresOf({ width, height, coverage }: GlyphPicture, ink: Box): Features {
  const edges = new Float32Array(ZONES * ZONES * DIRECTIONS);
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : (coverage[y * width + x] as number);
  /** The two nearest steps, each with its share. */
  const spread = (position: number): [number, number][] => [
    [Math.floor(position), 1 - (position - Math.floor(position))],
    [Math.floor(position) + 1, position - Math.floor(position)],
  ];
  const zoneOf = (pixel: number, size: number): number =>
    Math.min(1, Math.max(0, pixel / (size - 1))) * (ZONES - 1.001);
  for (let y = -1; y <= height; y++) {
    for (let x = -1; x <= width; x++) {
      const dx =
        2 * (at(x + 1, y) - at(x - 1, y)) + at(x + 1, y - 1) - at(x - 1, y - 1) + at(x + 1, y + 1) - at(x - 1, y + 1);
      const dy =
        2 * (at(x, y + 1) - at(x, y - 1)) + at(x - 1, y + 1) - at(x - 1, y - 1) + at(x + 1, y + 1) - at(x + 1, y - 1);
      if (dx === 0 && dy === 0) continue;
      const strength = Math.hypot(dx, dy);
      for (const [direction, a] of spread((Math.atan2(dy, dx) / (2 * Math.PI) + 1) * DIRECTIONS))
        for (const [row, b] of spread(zoneOf(y, height)))
          for (const [column, c] of spread(zoneOf(x, width))) {
            const i = (row * ZONES + column) * DIRECTIONS + (direction % DIRECTIONS);
            edges[i] = (edges[i] as number) + strength * a * b * c;
          }
    }
  }
  const total = edges.reduce((a, b) => a + b, 0) || 1;
  return { edges: edges.map((value) => Math.sqrt(value / total)), ink };
}

export function packFeatures({ edges, ink }: Features): string {
  const levels = Array.from(edges, (value) => Math.min(LEVELS.count - 1, Math.round(value * LEVELS.scale)));
  const metrics = [ink.right - ink.left, ink.top, ink.bottom].map((ems) => Math.round(100 * ems));
  return [...metrics, String.fromCharCode(...levels.map((level) => LEVELS.first + level))].join(" ");
}

export function unpackFeatures(packed: string): Features {
  const [width, top, bottom, levels = ""] = packed.split(" ");
  return {
    edges: Float32Array.from(levels, (level) => (level.charCodeAt(0) - LEVELS.first) / LEVELS.scale),
    ink: { left: 0, right: Number(width) / 100, top: Number(top) / 100, bottom: Number(bottom) / 100 },
  };
}
