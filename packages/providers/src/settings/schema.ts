import { z } from "zod";

const choice = z.union(
  [z.string(), z.object({ primary: z.string().optional(), fallbacks: z.array(z.string()).optional() })],
  'expected "provider/model", or { primary, fallbacks }',
);
const amount = z.number().positive().optional();
const count = z.number().int().positive().optional();

/** OpenClaw may refer to a secret in place of holding it. Only the host can resolve those that are not variables. */
const secret = z.union([
  z.string(),
  z.object({ source: z.string(), id: z.string() }).transform(({ source, id }) => (source === "env" ? `\${${id}}` : "")),
]);

const provider = z.object({
  api: z.string().optional(),
  baseUrl: z.string().optional(),
  apiKey: secret.optional(),
  headers: z.record(z.string(), secret).optional(),
  models: z.array(z.object({ id: z.string(), input: z.array(z.string()).optional(), maxTokens: count })).optional(),
  limits: z
    .strictObject({
      requestBytes: count,
      pdfBytes: count,
      pdfPages: count,
      images: count,
      imageBytes: count,
      imageSide: count,
      outputTokens: count,
    })
    .optional(),
});

/** The part of OpenClaw's configuration that concerns us. Other keys are the host's, and are passed over. */
export const configSchema = z.object({
  agents: z
    .object({
      defaults: z
        .object({
          pdfModel: choice.optional(),
          imageModel: choice.optional(),
          model: choice.optional(),
          pdfMaxBytesMb: amount,
          pdfMaxMb: amount,
          pdfMaxPages: count,
        })
        .optional(),
    })
    .optional(),
  models: z.object({ providers: z.record(z.string(), provider).optional() }).optional(),
});
