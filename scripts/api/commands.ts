import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** A flag, or a positional argument. */
export interface Parameter {
  /** What follows a flag. */
  value?: "required" | "optional";
  /** The command refuses to run without it. */
  mandatory?: true;
  variadic?: true;
  short?: string;
  choices?: string[];
  default?: unknown;
  env?: string;
  conflicts?: string[];
}

/** By command, such as `pdf batch next`, and then by `--flag` or by position, as `argument 1`. */
export type Commands = Record<string, Record<string, Parameter>>;

const PROGRAMS = ["apps/cli/src/pdf.ts", "apps/worker/src/pdf-worker.ts"];

export function describeCommands(checkout: string): Commands {
  const printer = join(import.meta.dirname, "print-commands.ts");
  const described = PROGRAMS.map((entry): Commands => {
    return JSON.parse(execFileSync(process.execPath, [printer, join(checkout, entry)], { encoding: "utf8" }));
  });
  return Object.assign({}, ...described);
}

export function compareCommands(before: Commands, after: Commands): string[] {
  return Object.entries(before).flatMap(([command, was]) => {
    const is = after[command];
    if (!is) return [`${command} is gone`];
    return Object.keys({ ...was, ...is }).flatMap((name) =>
      compareParameter(was[name], is[name], was).map((fault) => `${command} ${name} ${fault}`),
    );
  });
}

function compareParameter(was: Parameter | undefined, is: Parameter | undefined, released: Commands[string]): string[] {
  if (!is) return ["is gone"];
  const faults = is.mandatory && !was?.mandatory ? ["is now required"] : [];
  if (!was) return faults;
  if (was.value !== is.value && !(was.value === "required" && is.value === "optional"))
    faults.push(is.value ? "now takes a value" : "no longer takes a value");
  if (was.variadic && !is.variadic) faults.push("no longer takes several values");
  for (const key of ["short", "default", "env"] as const) {
    const text = JSON.stringify(was[key]);
    if (text !== undefined && text !== JSON.stringify(is[key])) faults.push(`has lost its ${key} ${text}`);
  }
  if (is.choices && !was.choices) faults.push("now takes only some values");
  for (const choice of was.choices ?? [])
    if (is.choices && !is.choices.includes(choice)) faults.push(`no longer takes ${choice}`);
  for (const other of is.conflicts ?? [])
    if (released[other] && !was.conflicts?.includes(other)) faults.push(`now conflicts with ${other}`);
  return faults;
}
