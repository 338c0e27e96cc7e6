export { type ModelChain, resolveModels, tryModels } from "./chain.ts";
export { type Attempt, ModelError, type ModelErrorCode } from "./errors.ts";
export type { Limits, Model, ModelFacts, ModelRequest, Part, Reply, Usage } from "./model.ts";
export { describeModel } from "./provider.ts";
export { readSettings } from "./settings/config.ts";
export type { ModelSettings, ProviderSettings, RawReply, Settings } from "./settings/settings.ts";
