import { type Limits, limitBehind, resolveLimits } from "@pdf/core";
import { InvalidArgumentError, Option } from "commander";

const NAMES = Object.keys(resolveLimits()) as (keyof Limits)[];

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (!Number.isFinite(value) || value <= 0) throw new InvalidArgumentError("It must be a number above 0.");
  return value;
}

export function limitOption(): Option {
  return new Option("--max <name=number>", `change a limit: ${NAMES.join(", ")}`).argParser(
    (text, earlier: Partial<Limits> | undefined) => {
      const name = NAMES.find((each) => text.startsWith(`${each}=`));
      if (!name) throw new InvalidArgumentError(`It must be like pages=200000, with one of ${NAMES.join(", ")}.`);
      return { ...earlier, [name]: positiveNumber(text.slice(name.length + 1)) };
    },
  );
}

/** The flag that moves the limit behind a refusal, if there is one. */
export function flagFor(code: string): string | undefined {
  const limit = limitBehind(code);
  return limit === "pageTimeoutMs" ? "--page-timeout" : limit && `--max ${limit}=N`;
}
