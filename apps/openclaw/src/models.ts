// The host's models and credentials, as the settings of @pdf/providers.
import { describeModel, type ModelRequest, type RawReply, readSettings, type Settings } from "@pdf/providers";
import { agentSetting, configOf, type ModelChoice, type Runtime, type Session } from "./host.ts";

/** The providers whose default model is tried though no setting names it. */
const VENDORS = ["anthropic", "google", "openai"];
/** How the host's stand-in for a secret starts. Only the host's own requests can redeem it. */
const SEALED = "oc-sent-";

const providerOf = (reference: string): string => reference.slice(0, reference.indexOf("/")).toLowerCase();

function listOf(choice: ModelChoice | undefined): string[] {
  const all = typeof choice === "object" ? [choice.primary, ...(choice.fallbacks ?? [])] : [choice];
  return all.filter((reference): reference is string => Boolean(reference?.includes("/")));
}

function agentModel(session: Session): string | undefined {
  return agentSetting(session, ({ model }) => listOf(model)[0]);
}

function namedModels(session: Session): string[] {
  const { pdfModel, imageModel, model } = configOf(session).agents?.defaults ?? {};
  return [pdfModel, imageModel, session.activeModel?.modelRef, agentModel(session), model].flatMap(listOf);
}

/** The host wants its list of tools at once, so this asks it who has credentials, and fetches none. */
export function hasModel(session: Session, { modelAuth }: Runtime): boolean {
  const cfg = configOf(session);
  return [...namedModels(session).map(providerOf), ...VENDORS].some(
    (provider) =>
      session.hasAuthForProvider?.(provider) ??
      modelAuth.isProviderApiKeyConfigured({ provider, cfg, agentDir: session.agentDir }),
  );
}

/** `asked` is the model that the call names. */
export async function settingsFor(session: Session, runtime: Runtime, asked?: string): Promise<Settings> {
  const settings = await readSettings(configOf(session));
  const providers = { ...settings.providers };
  const references = [...listOf(asked), ...namedModels(session)];
  const keys = new Map<string, string | undefined>();
  for (const name of new Set([...references.map(providerOf), ...VENDORS])) {
    const { key, hostOnly } = await credentialOf(name, session, runtime);
    keys.set(name, key);
    const own = references.filter((reference) => providerOf(reference) === name);
    if (own.length === 0 || !(hostOnly || (key && !isSpoken(name, settings)))) continue;
    providers[name] = {
      models: own.map((reference) => ({ id: reference.slice(name.length + 1), input: ["text"] })),
      complete: (model, request) => completeInHost(`${name}/${model}`, request, session, runtime),
    };
  }
  const sessionModel = session.activeModel?.modelRef ?? agentModel(session);
  return { ...settings, providers, sessionModel, resolveApiKey: (provider) => keys.get(provider) };
}

/** A sign-in, a cloud role or a sealed secret is of use only to the host. */
async function credentialOf(
  provider: string,
  session: Session,
  { modelAuth }: Runtime,
): Promise<{ key?: string; hostOnly?: boolean }> {
  const cfg = configOf(session);
  const query = { provider, cfg, workspaceDir: session.workspaceDir };
  const auth = await modelAuth.resolveApiKeyForProvider(query).catch(() => undefined);
  if (auth && auth.mode !== "api-key") return { hostOnly: true };
  const key = (await session.resolveApiKeyForProvider?.(provider).catch(() => undefined)) ?? auth?.apiKey;
  if (!key?.startsWith(SEALED)) return { key };
  const resolved = cfg.models?.providers?.[provider]?.apiKey;
  return typeof resolved === "string" && !resolved.startsWith(SEALED) ? { key: resolved } : { hostOnly: true };
}

function isSpoken(provider: string, settings: Settings): boolean {
  try {
    return Boolean(describeModel(`${provider}/any`, settings));
  } catch {
    return false;
  }
}

/** The host takes only text, and lets a plugin name a model only with the user's leave. */
async function completeInHost(
  model: string,
  { system, parts, maxOutputTokens, signal }: ModelRequest,
  session: Session,
  { llm }: Runtime,
): Promise<RawReply> {
  const content = parts.flatMap((part) => (part.type === "text" ? part.text : [])).join("\n\n");
  const { text, stopReason, usage } = await llm.complete({
    model:
      model === listOf(configOf(session).agents?.defaults?.model)[0] && model === agentModel(session)
        ? undefined
        : model,
    systemPrompt: system,
    messages: [{ role: "user", content }],
    maxTokens: maxOutputTokens,
    signal,
    purpose: "answer about a PDF",
  });
  if (stopReason === "error" || stopReason === "aborted")
    throw new Error(`the host's request ended as "${stopReason}"`);
  const { inputTokens = 0, outputTokens = 0 } = usage;
  return { text, ending: stopReason === "length" ? "cut-off" : "complete", usage: { inputTokens, outputTokens } };
}
