import type { DefaultFormatOptions, FormatOptions, FormatterChoice } from "../config/options";
import { settings } from "../config/state";
import type { Choice } from "../auto/choose";
import { withProjectArgs, type Evidence } from "../tool/chosen";
import { lookUp } from "../tool/registry";
import type { Context } from "../model/tool";
import type { Document } from "../document/document";
import { documentOf } from "../tool/context";
import { markedOptional, resolveDefinition, resolveTool, type BlockedTool, type ResolvedTool } from "../tool/resolve";
import { selectFormatters, type Selection } from "../tool/select";
import type { Consent } from "../project/trust";
import type { Formatter, LspStep } from "../model/formatter";
import { clientsFor } from "../lsp/clients";
import type { Step } from "./step";

/** What one call of `format` will do. */
export interface Plan {
  /** The call's options, over the filetype's, over the defaults. */
  options: FormatOptions;
  /** In order. Language servers are a step too. */
  steps: Step[];
  /** Named, and unable to run. */
  blocked: BlockedTool[];
  /** Able to run, and passed over for an earlier formatter or a language server. */
  unused: Step[];
  /** Those of `blocked` for which no alternative runs. */
  unmet: BlockedTool[];
  evidence: Evidence;
}

/** The step that `lsp_format` adds. */
export const ALL_SERVERS: Step = { name: "lsp", state: "ready", definition: { lsp: {} } };

function hasServer(step: LspStep, ctx: Context, options: FormatOptions): boolean {
  const { buf } = documentOf(ctx);
  return buf !== undefined && clientsFor(step, buf, options, ctx.range !== undefined).length > 0;
}

export function resolveFormatter(
  name: string,
  ctx: Context,
  options: FormatOptions,
  consent: Consent,
): ResolvedTool<Formatter> {
  const tool = resolveTool("formatter", name, ctx, consent);
  const lsp = tool.state === "ready" ? tool.definition.lsp : undefined;
  if (lsp === undefined || hasServer(lsp, ctx, options)) return tool;
  return { name, state: "skipped", reason: "no attached language server offers it" };
}

function resolveChosen(choice: Choice, ctx: Context): ResolvedTool<Formatter> {
  const { name } = choice;
  const { definition, problem } = lookUp("formatter", name, documentOf(ctx));
  if (problem !== undefined) return { name, state: "invalid", reason: problem };
  const tool = resolveDefinition("formatter", name, withProjectArgs(definition, choice), ctx, "unchosen");
  return markedOptional(tool, choice.optional);
}

function optionsOf(entry: DefaultFormatOptions): DefaultFormatOptions {
  const options: Record<string, unknown> = {};
  for (const [key, value] of pairs(entry)) if (typeof key === "string") options[key] = value;
  return options;
}

function resolveChoices(choices: FormatterChoice[], ctx: Context, plan: Plan, consent: Consent): void {
  const alternatives = (choice: FormatterChoice) => (typeof choice === "string" ? [choice] : choice);
  const groups = choices.map((choice) => alternatives(choice));
  for (const group of plan.options.stop_after_first === true ? [groups.flat()] : groups) {
    const blockedBefore = plan.blocked.length;
    let found = false;
    for (const name of group) {
      const chosen = plan.evidence[name];
      const tool =
        chosen === undefined ? resolveFormatter(name, ctx, plan.options, consent) : resolveChosen(chosen, ctx);
      if (tool.state !== "ready") {
        plan.blocked.push(tool);
        found ||= tool.excluded === true;
      } else if (found) plan.unused.push(tool);
      else {
        plan.steps.push(tool);
        found = true;
      }
    }
    if (!found) vim.list_extend(plan.unmet, plan.blocked.slice(blockedBefore));
  }
}

/** Whether the project keeps one of the formatters from this file. */
export function isExcluded({ blocked }: Plan): boolean {
  return blocked.some(({ excluded }) => excluded === true);
}

function addServers(plan: Plan, ctx: Context): void {
  const mode = plan.options.lsp_format ?? "never";
  // A file that the project keeps from its formatter is not for a server either.
  const isKeptOut =
    isExcluded(plan) ||
    plan.blocked.some(({ name, state }) => {
      const choice = plan.evidence[name];
      return state === "skipped" && choice !== undefined && (choice.skipped === undefined || choice.keptOut === true);
    });
  if (mode === "never" || (mode === "fallback" && (plan.steps.length > 0 || isKeptOut))) return;
  if (!hasServer({}, ctx, plan.options)) return;
  if (mode === "prefer") {
    vim.list_extend(plan.unused, plan.steps);
    plan.steps = [];
  }
  table.insert(plan.steps, mode === "first" ? 1 : plan.steps.length + 1, ALL_SERVERS);
}

export function planFormat(
  ctx: Context,
  given: FormatOptions,
  consent: Consent,
  select: (document: Document) => Selection<FormatterChoice> = selectFormatters,
): Plan {
  const selection = given.formatters === undefined ? select(documentOf(ctx)) : undefined;
  const options = { ...settings.default_format_opts, ...optionsOf(selection?.entry ?? {}), ...given };
  const plan: Plan = { options, steps: [], blocked: [], unused: [], unmet: [], evidence: selection?.evidence ?? {} };
  resolveChoices(given.formatters ?? selection?.choices ?? [], ctx, plan, consent);
  vim.list_extend(plan.blocked, selection?.skipped ?? []);
  addServers(plan, ctx);
  return plan;
}
