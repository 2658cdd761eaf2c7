import { matches } from "../../text/lines";
import type { Context, Tool } from "../../model/tool";
import { documentOf } from "../../tool/context";
import { extensionOf } from "../../util/paths";

const DIALECTS: Record<string, string | undefined> = { bash: "bash", bats: "bash", dash: "dash", ksh: "ksh" };

function statesDialect(lines: readonly string[]): boolean {
  return vim.startswith(lines[0] ?? "", "#!") || lines.some((line) => matches(line, "^%s*#%s*shellcheck%s.*shell="));
}

/** On standard input ShellCheck cannot see the extension. A variable tells it, and leaves `args` a plain list. */
function env(_self: unknown, ctx: Context): Record<string, string> {
  const { filename, lines } = ctx;
  // A code block has no shebang to ask for.
  const dialect = DIALECTS[extensionOf(filename)] ?? (documentOf(ctx).origin === "block" ? "sh" : undefined);
  if (dialect === undefined || statesDialect(lines ?? [])) return {};
  return { SHELLCHECK_OPTS: `--shell=${dialect} ${vim.env.SHELLCHECK_OPTS ?? ""}` };
}

/** On standard input it cannot tell where the script's siblings are. */
export function sourcesAnother({ lines = [] }: Context): boolean {
  return lines.some((line) => matches(` ${line}`, "[%s;&|({]%.%s+%S") || matches(line, "%f[%w]source%s+%S"));
}

/** What ShellCheck's formatter and linter share. */
export const shellcheckProgram = {
  command: "shellcheck",
  env,
  default_config: { flag: "--rcfile=", names: [".shellcheckrc", "shellcheckrc"] },
  executes_code: false,
} satisfies Tool<unknown>;
