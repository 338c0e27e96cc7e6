import { z } from "zod";
import { parseInput, toJsonSchema } from "./parameters.ts";
import { describeFailure } from "./results/failure.ts";
import { type Reply, toResult } from "./results/reply.ts";
import type { Tool, ToolContext } from "./types.ts";

export type Input<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

interface Definition<Shape extends z.ZodRawShape>
  extends Pick<Tool, "name" | "title" | "description">,
    Partial<Pick<Tool, "readOnly" | "usesNetwork" | "returnsImages">> {
  parameters: Shape;
  handle(input: Input<Shape>, context: ToolContext): Promise<Reply>;
}

export function defineTool<Shape extends z.ZodRawShape>({ parameters, handle, ...facts }: Definition<Shape>): Tool {
  const schema = z.strictObject(parameters);
  return {
    readOnly: false,
    usesNetwork: false,
    returnsImages: false,
    ...facts,
    parameters: toJsonSchema(schema),
    async run(input, context = {}) {
      try {
        context.signal?.throwIfAborted();
        return toResult(await handle(parseInput(schema, input, facts.name), context), context);
      } catch (error) {
        return toResult(describeFailure(error, context), context);
      }
    },
  };
}
