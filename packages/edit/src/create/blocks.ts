export interface Span {
  text: string;
  bold?: boolean;
  italic?: boolean;
  struck?: boolean;
  code?: boolean;
  link?: string;
}

export interface Cell {
  spans: Span[];
  alignment?: "left" | "center" | "right";
}

export type Block =
  | { kind: "heading"; level: number; spans: Span[] }
  | { kind: "paragraph"; spans: Span[] }
  | { kind: "code"; text: string }
  | { kind: "list"; start: number | undefined; items: Block[][] }
  | { kind: "quote"; blocks: Block[] }
  | { kind: "table"; rows: Cell[][] }
  | { kind: "image"; source: string; link?: string }
  | { kind: "rule" }
  | { kind: "break" };

/** Each block, and those inside it. */
export function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [
    block,
    ...allBlocks(block.kind === "list" ? block.items.flat() : block.kind === "quote" ? block.blocks : []),
  ]);
}

/** A block's own text, in the styles in which it is set. */
export function spansOf(block: Block): Span[] {
  if (block.kind === "code") return [{ text: block.text, code: true }];
  if (block.kind !== "table") return "spans" in block ? block.spans : [];
  return block.rows.flat().flatMap(({ spans }) => spans);
}
