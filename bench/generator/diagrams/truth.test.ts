import { expect, test } from "vitest";
import { gradeDiagram } from "./truth.ts";

const TRUTH = ["a > b [x]", "cells 5|/", "double b"];
const SHAPES = 'a row of 2 cells (left to right: "5", struck out); a circle with a double border ("b").';

test.each([
  ["right", `[DESCRIPTION] Top: ${SHAPES} A black arrow from "a" to "b" (labelled "x").`],
  ["wrong", `[DESCRIPTION] Top: ${SHAPES} A black arrow from "b" to "a" (labelled "x").`],
  ["wrong", `[DESCRIPTION] Top: ${SHAPES} A black arrow from "a" to "b".`],
  ["wrong", `[DESCRIPTION] Top: ${SHAPES}`],
  ["not traced", '[IMAGE] Top: a drawing. A black arrow from "a" to "b".'],
  ["wrong", '[IMAGE] Top: a drawing. A black arrow from "a" to "5".'],
  ["wrong", "a b x 5"],
])("%s: %s", (grade, content) => {
  expect(gradeDiagram(content, TRUTH).grade).toBe(grade);
});
