import { type Box, boxes } from "@pdf/core";
import type { Block, TextLine } from "@pdf/extract";
import { squeezed, textOf } from "../slide.ts";

interface Entry {
  box: Box;
  block: Block;
}

/** The blocks of a step, to be looked up by place and by text. Every answer is in their order. */
export class Shown {
  private readonly removed = new Set<Block>();
  private readonly texts = new Map<Block, string>();
  /** Last first, so that those that are used up come off the end. */
  private readonly twins = new Map<string, Block[]>();
  private readonly drawn: Block[];
  private readonly blocksAt: (box: Box) => Entry[];
  private readonly allLinesAt: (box: Box) => (Entry & { line: TextLine })[];

  constructor(blocks: readonly Block[]) {
    for (const block of blocks.toReversed()) {
      const text = squeezed(textOf(block));
      this.texts.set(block, text);
      for (const key of block.kind === "picture" ? [text, this.keyOf(block)] : [text])
        if (!this.twins.get(key)?.push(block)) this.twins.set(key, [block]);
    }
    this.drawn = blocks.filter(({ kind }) => kind === "diagram");
    this.blocksAt = boxes.index(
      blocks.map((block) => ({ block, box: boxes.grow(block.box, 0, boxes.height(block.box)) })),
    );
    this.allLinesAt = boxes.index(
      blocks.flatMap((block) => block.lines.map((line) => ({ block, line, box: line.box }))),
    );
  }

  remove(block: Block): void {
    this.removed.add(block);
  }

  diagrams(): Block[] {
    return this.drawn.filter((block) => !this.removed.has(block));
  }

  /** Those that lie within their own height of a box. */
  near(box: Box): Block[] {
    return this.blocksAt(box).flatMap(({ block }) => (this.removed.has(block) ? [] : block));
  }

  linesAt(box: Box): { block: Block; line: TextLine }[] {
    return this.allLinesAt(box).filter(({ block }) => !this.removed.has(block));
  }

  /** Whether one of these blocks has another's text, or is the same picture. */
  isTwin(own: Block, other: Block): boolean {
    return (other.kind === "picture" ? this.keyOf(own) : this.texts.get(own)) === this.keyOf(other);
  }

  /** A block that once was not free must never be so again. */
  firstTwin(other: Block, isFree: (block: Block) => boolean): Block | undefined {
    const twins = this.twins.get(this.keyOf(other)) ?? [];
    for (let first = twins.at(-1); first && (this.removed.has(first) || !isFree(first)); first = twins.at(-1))
      twins.pop();
    return twins.at(-1);
  }

  /** No squeezed text has a space in it. */
  private keyOf(block: Block): string {
    return block.kind === "picture"
      ? `picture ${block.id} ${block.crop}`
      : (this.texts.get(block) ?? squeezed(textOf(block)));
  }
}
