// Prints the commands of the program whose source is the argument. Its help would not tell which flags are mandatory.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type * as Commander from "../../apps/cli/node_modules/commander/typings/index.d.ts";
import type { Commands, Parameter } from "./commands.ts";

type Flag = Commander.Option & { conflictsWith: string[] };

function describe(command: Commander.Command, names: string[]): Commands {
  const own = Object.fromEntries([
    ...command.registeredArguments.map((argument, i) => [`argument ${i + 1}`, describeArgument(argument)]),
    ...command.options.map((flag) => [flag.long ?? flag.short, describeFlag(flag as Flag, command)]),
  ]);
  const inner = command.commands.flatMap((each) =>
    [each.name(), ...each.aliases()].map((name) => describe(each, [...names, name])),
  );
  return Object.assign({ [names.join(" ")]: own }, ...inner);
}

function describeArgument({ required, variadic, argChoices, defaultValue }: Commander.Argument): Parameter {
  return {
    mandatory: required || undefined,
    variadic: variadic || undefined,
    choices: argChoices,
    default: defaultValue,
  };
}

function describeFlag(flag: Flag, { options }: Commander.Command): Parameter {
  const conflicts = options.filter((other) => flag.conflictsWith.includes(other.attributeName()));
  return {
    value: flag.required ? "required" : flag.optional ? "optional" : undefined,
    mandatory: (flag.mandatory && flag.defaultValue === undefined) || undefined,
    variadic: flag.variadic || undefined,
    short: flag.short,
    choices: flag.argChoices,
    default: flag.defaultValue,
    env: flag.envVar,
    conflicts: conflicts.length > 0 ? conflicts.flatMap(({ long }) => long ?? []) : undefined,
  };
}

const entry = pathToFileURL(process.argv[2] ?? "");
const { Command }: typeof Commander = createRequire(entry)("commander");
// The program sets itself up as always, and is described where it would start to work.
Command.prototype.parseAsync = async function (this: Commander.Command) {
  console.log(JSON.stringify(describe(this, [this.name()])));
  return this;
};
await import(entry.href);
