import { logPath } from "./report/log";
import { contextOf } from "./tool/context";
import type { ToolKind } from "./model/tool";
import { resolveTool } from "./tool/resolve";
import { configuredTools, suppliedTools } from "./tool/select";
import { readTrustList, trustListPath } from "./project/trust-list";

/** The report has a buffer of its own, so tools are looked up from the one that the user came from. */
function subjectBuffer(): number {
  const previous = vim.fn.bufnr("#");
  return previous > 0 && vim.api.nvim_buf_is_loaded(previous) ? previous : vim.api.nvim_get_current_buf();
}

function checkTools(kind: ToolKind): void {
  vim.health.start(`${kind}s`);
  const ctx = contextOf(subjectBuffer());
  const names = [...configuredTools(kind, ctx.buf), ...suppliedTools(kind, ctx.buf)];
  if (names.length === 0) vim.health.info(`none in ${kind}s_by_ft`);
  for (const name of names) {
    const tool = resolveTool(kind, name, ctx, "asked");
    if (tool.state === "ready")
      vim.health.ok(`${name}: ${[...(tool.launch?.words ?? []), tool.executable ?? "runs inside Neovim"].join(" ")}`);
    else if (tool.state === "invalid") vim.health.error(`${name}: ${tool.reason}`);
    else if (tool.state === "missing")
      vim.health.warn(`${name}: ${tool.reason}`, `If it is installed elsewhere, set ${kind}s.${name}.command.`);
    else vim.health.info(`${name}: ${tool.reason}`);
  }
}

export function check(): void {
  vim.health.start("preen");
  if (vim.fn.has("nvim-0.10") !== 1) {
    vim.health.error("preen needs Neovim 0.10 or later");
    return;
  }
  vim.health.info(`log: ${logPath()}`);
  const [ok, list] = pcall(readTrustList);
  if (ok) vim.health.ok(`trusted projects: ${list.projects.length}, in ${trustListPath()}`);
  else vim.health.error(list);
  checkTools("formatter");
  checkTools("linter");
}
