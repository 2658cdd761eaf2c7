import type { LintOptions } from "../config/options";
import { compute, documentOf, withFields } from "../tool/context";
import type { Context } from "../model/tool";
import { withProjectArgs } from "../tool/chosen";
import { lookUp } from "../tool/registry";
import { markedOptional, resolveDefinition, type ResolvedTool } from "../tool/resolve";
import { selectLinters, selectOwnLinters, suppliedTools } from "../tool/select";
import type { Consent } from "../project/trust";
import { truthy } from "../util/lua";
import { programOnPath } from "../process/programs";
import type { Linter } from "../model/linter";
import { readsUnsavedText } from "./inspect";

type Wrap = NonNullable<LintOptions["wrap_linter"]>;

/** The wrapper gets a program and a plain list of arguments, under nvim-lint's name `cmd` too. */
function wrapped(name: string, linter: Linter, wrap: Wrap, ctx: Context, consent: Consent): ResolvedTool<Linter> {
  const plain = resolveDefinition("linter", name, linter, ctx, consent);
  // A wrapper may bring the program with it, as a container does, but must not start one that is held back.
  if (plain.state !== "ready" && plain.state !== "missing") return plain;
  const { executable, command = "" } = plain;
  const cmd = executable === undefined || executable === programOnPath(command) ? plain.command : executable;
  const [ok, changed] = pcall(() => {
    const args = compute(linter.args, linter, withFields(ctx, { executable, launch: plain.launch }));
    const copy: Linter & { cmd?: string } = vim.deepcopy({ ...linter, args, command: cmd, cmd });
    const result = (wrap(copy) ?? copy) as typeof copy;
    // The wrapper knows nothing of the fix mode's arguments.
    result.fix = undefined;
    return result.cmd === cmd ? result : { ...result, command: result.cmd };
  });
  if (!ok) return { name, state: "invalid", reason: `wrap_linter failed for ${name}: ${changed}` };
  return resolveDefinition("linter", name, changed, ctx, consent);
}

function isWanted(linter: Linter, filter: LintOptions["filter"]): boolean {
  if (filter === undefined) return true;
  return filter === "stdin" ? readsUnsavedText(linter) : truthy(filter(linter));
}

/** The named linters, or the filetype's, that pass the filter, each with whether it can run. */
export function planLint(
  ctx: Context,
  names: string[] | undefined,
  options: LintOptions,
  given: Consent,
): ResolvedTool<Linter>[] {
  const planned: ResolvedTool<Linter>[] = [];
  const document = documentOf(ctx);
  const select = document.origin === "block" ? selectOwnLinters : selectLinters;
  const selection = names === undefined ? select(document) : undefined;
  // Adapters start their own linters, but a command that the user typed means all of them.
  const supplied =
    names === undefined && given === "asked" && document.origin !== "block" ? suppliedTools("linter", document) : [];
  for (const name of names ?? [...(selection?.choices ?? []), ...supplied]) {
    const consent = selection?.evidence[name] === undefined ? given : "unchosen";
    const { definition, problem } = lookUp("linter", name, document);
    if (problem !== undefined) {
      planned.push({ name, state: "invalid", reason: problem });
      continue;
    }
    const linter = {
      ...withProjectArgs(definition, selection?.evidence[name]),
      name,
      asked: consent === "asked",
      stdin: definition.stdin ?? true,
      cwd: options.cwd ?? definition.cwd,
    };
    if (!isWanted(linter, options.filter)) continue;
    const { wrap_linter: wrap } = options;
    const tool =
      wrap === undefined
        ? resolveDefinition("linter", name, linter, ctx, consent)
        : wrapped(name, linter, wrap, ctx, consent);
    planned.push(markedOptional(tool, selection?.evidence[name]?.optional));
  }
  return vim.list_extend(planned, selection?.skipped ?? []);
}
