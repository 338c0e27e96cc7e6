import type { Usage } from "./model.ts";

export type ModelErrorCode =
  | "invalid_config"
  | "invalid_model"
  | "no_credentials"
  | "auth_failed"
  | "model_not_found"
  | "rate_limited"
  | "provider_unavailable"
  | "model_timeout"
  | "request_too_large"
  | "images_unsupported"
  | "request_rejected"
  | "reply_refused"
  | "reply_empty"
  | "reply_cut_off"
  | "all_models_failed";

/** A model that was tried, and failed. */
export interface Attempt {
  provider: string;
  model: string;
  code: string;
  error: string;
}

/** It never has a `cause`, since the SDK's errors hold the whole request, and with it the PDF. */
export class ModelError extends Error {
  override readonly name = "ModelError";
  readonly code: ModelErrorCode;
  /** What a refused, empty or cut-off reply cost. */
  readonly usage: Usage | undefined;
  /** Under `all_models_failed`. */
  readonly attempts: Attempt[] | undefined;

  constructor(code: ModelErrorCode, message: string, details: { usage?: Usage; attempts?: Attempt[] } = {}) {
    super(message);
    this.code = code;
    this.usage = details.usage;
    this.attempts = details.attempts;
  }
}
