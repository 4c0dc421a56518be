import yargs, { type Argv } from "yargs";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../core/format/errors.ts";
import { type Arguments, argumentsOf } from "./arguments.ts";
import { COMMANDS, COMMON, type Command } from "./usage.ts";
import { withWildcards } from "./wildcards.ts";

export interface Call {
  command: Command;
  args: Arguments;
}

function declare(parser: Argv, commands: readonly Command[], chosen: (command: Command) => void): Argv {
  for (const command of commands) {
    const build = (own: Argv): Argv => {
      for (const [, name = ""] of command.usage.matchAll(/[<[](\w+)/g)) own.positional(name, { type: "string" });
      return command.subcommands ? declare(own, command.subcommands, chosen) : own.options(command.options ?? {});
    };
    parser.command(command.usage, command.summary, build, () => chosen(command));
  }
  return parser.demandCommand(1, "Name a command").recommendCommands();
}

/** yargs strips the quotes from the value in `--title="Quoted"`, but leaves a value that stands alone as it is. */
function separated(argument: string): string[] {
  return /^(--[a-z-]+)=(["'].*)$/s.exec(argument)?.slice(1) ?? [argument];
}

function withoutAddresses(message: string): string {
  return message.replace(/(postgres(?:ql)?:\/).*/is, "$1/…");
}

/** An error would repeat a database's address that stands in the wrong place, and its password with it. */
function checkAddresses(argv: readonly string[]): void {
  const isInPlace = (argument: string, before = ""): boolean =>
    /^--(db|register)=/.test(argument) ||
    /^--(db|register)$/.test(before) ||
    (argv.includes("mirror") && !/^--(dir|trust)/.test(before) && !argument.startsWith("-"));
  if (argv.some((argument, index) => /(^|=)postgres(ql)?:\//i.test(argument) && !isInPlace(argument, argv[index - 1])))
    throw new InputError("usage", "A database's address goes with --db or --register, or is a mirror's source.");
}

/** Returns undefined when help or the version was asked for, and printed. */
export function parse(argv: readonly string[]): Call | undefined {
  checkAddresses(argv);
  let command: Command | undefined;
  const parser = yargs(argv.flatMap(separated))
    .scriptName("decree")
    .usage("A signed register of government decrees.\n\nUsage: $0 <command> [options]")
    .epilogue("Exit codes: 0 success, 1 a failed check, 2 bad usage or input, 3 unconfirmed.")
    .locale("en")
    .version(manifest.version)
    .alias("help", "h")
    // yargs lays out a command's help whether or not it is asked for, and wrapping it takes longer than the parsing.
    .wrap(
      argv.some((argument) => /^(-\w*h|--h|help$)/.test(argument))
        ? Math.min(110, process.stdout.columns ?? 110)
        : null,
    )
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "boolean-negation": false,
      "parse-positional-numbers": false,
    })
    .options(COMMON)
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      const problem = (message ?? error.message).replace(/\s+/g, " ").replace(/(?<![.?])$/, ".");
      throw new InputError("usage", `${withoutAddresses(problem)} See decree --help.`);
    });
  // Declaring every command takes about as long as verifying an extract.
  const named = COMMANDS.filter(({ usage }) => usage.split(" ")[0] === argv[0]);
  const parsed = declare(parser, named.length > 0 ? named : COMMANDS, (one) => {
    command = one;
  }).parseSync();
  if (!command) return undefined;
  // yargs sets aside what follows "--", and a file that is passed over in silence would count as verified.
  const stray = parsed._.slice(COMMANDS.includes(command) ? 1 : 2);
  if (stray.length > 0)
    throw new InputError(
      "usage",
      `Unknown argument: ${withoutAddresses(stray.join(" "))}. Write a name that starts with a hyphen as ./-name.`,
    );
  return { command, args: argumentsOf(withWildcards(parsed)) };
}
