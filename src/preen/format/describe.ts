import { bufferNumber } from "../buffer/snapshot";
import { programOnPath } from "../process/programs";
import { contextOf } from "../tool/context";
import { lookUp } from "../tool/registry";
import type { ResolvedTool } from "../tool/resolve";
import { configuredTools } from "../tool/select";
import type { Formatter } from "../model/formatter";
import { ALL_SERVERS, planFormat, resolveFormatter } from "./plan";

export interface FormatterInfo {
  name: string;
  /** The program's path if the project has its own copy, or else its name. */
  command: string;
  cwd?: string;
  available: boolean;
  /** Why it is not available. */
  available_msg?: string;
  /** The definition itself is wrong or unknown. */
  error?: boolean;
}

function toInfo(tool: ResolvedTool<Formatter>): FormatterInfo {
  const { name, cwd, command = name, executable } = tool;
  const shown = executable === undefined || executable === programOnPath(command) ? command : executable;
  if (tool.state === "ready") return { name, command: shown, cwd, available: true };
  return {
    name,
    command: shown,
    cwd,
    available: false,
    available_msg: tool.reason,
    error: tool.state === "invalid" ? true : undefined,
  };
}

export function formatterInfo(name: string, bufnr?: number): FormatterInfo {
  return toInfo(resolveFormatter(name, contextOf(bufferNumber(bufnr)), {}, "asked"));
}

export function formatterConfig(name: string, bufnr?: number): Formatter | undefined {
  const { definition } = lookUp("formatter", name, bufferNumber(bufnr));
  if (definition === undefined) return undefined;
  return vim.deepcopy({ ...definition, stdin: definition.stdin ?? true });
}

export function availableFormatters(bufnr?: number): FormatterInfo[] {
  const { steps } = planFormat(
    contextOf(bufferNumber(bufnr)),
    { stop_after_first: false, lsp_format: "never" },
    "asked",
  );
  return steps.map((step) => toInfo(step));
}

export function formattersToRun(bufnr?: number): LuaMultiReturn<[FormatterInfo[], boolean]> {
  const { steps } = planFormat(contextOf(bufferNumber(bufnr)), {}, "asked");
  const tools = steps.filter((step) => step !== ALL_SERVERS);
  return $multi(
    tools.map((step) => toInfo(step)),
    tools.length < steps.length,
  );
}

export function allFormatters(): FormatterInfo[] {
  return configuredTools("formatter", bufferNumber(0)).map((name) => formatterInfo(name));
}
