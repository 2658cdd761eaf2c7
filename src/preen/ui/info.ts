import { settings } from "../config/state";
import { FORMATTING, supports } from "../lsp/clients";
import { planFormat, resolveFormatter } from "../format/plan";
import { planLint } from "../lint/plan";
import { namespaceOf } from "../lint/publish";
import { lintsByItself } from "../lint/triggers";
import { recentRuns, type RunRecord } from "../report/history";
import { logPath } from "../report/log";
import { splitText, stripColors, counted } from "../text/lines";
import { describeChoice, type Evidence } from "../tool/chosen";
import { fileOf } from "../document/names";
import { contextOf } from "../tool/context";
import type { Context, ToolKind } from "../model/tool";
import { resolveTool, type ResolvedTool } from "../tool/resolve";
import { configuredTools, selectLinters, selectService, suppliedTools, suppliers } from "../tool/select";
import { isOn } from "../tool/switches";
import { isTrusted, projectOf } from "../project/trust";

/** A piece of text and its highlight group. */
export type Chunk = [string, string?];
export type Line = Chunk[];

type AnyResolved = ResolvedTool<unknown>;

const STATES = {
  ready: ["ready", "DiagnosticOk"],
  missing: ["missing", "DiagnosticWarn"],
  held: ["held back", "DiagnosticWarn"],
  skipped: ["skipped", "Comment"],
  invalid: ["invalid", "DiagnosticError"],
} satisfies Record<AnyResolved["state"], Chunk>;
const SHOWN_RUNS = 10;
const SHOWN_STDERR_LINES = 6;

function short(path: string): string {
  return vim.fn.fnamemodify(path, ":~");
}

function detail(text: string, group = "Comment"): Line {
  return [["     "], [text, group]];
}

function section(title: string, note: string, body: Line[]): Line[] {
  return [
    [],
    [
      [title, "Title"],
      [note === "" ? "" : `  ${note}`, "Comment"],
    ],
    ...(body.length === 0 ? [[["  none", "Comment"]] as Line] : body),
  ];
}

function toolLines(tool: AnyResolved, mark: string, evidence: Evidence, note?: string): Line[] {
  const { name, executable, cwd } = tool;
  const head: Line = [[string.format("%4s ", mark)], [name, "Identifier"], ["  "], STATES[tool.state]];
  const lines = [head];
  const words = [...(tool.launch?.words ?? []), executable ?? ""].map((word) => short(word));
  if (executable !== undefined) lines.push(detail(words.join(" "), "Normal"));
  for (const { here, there } of tool.launch?.mounts ?? []) lines.push(detail(`sees ${short(here)} as ${there}`));
  if (tool.state !== "ready") lines.push(detail(tool.reason, "Normal"));
  else if (executable !== undefined) lines.push(detail(`runs in ${short(cwd ?? vim.fn.getcwd())}`));
  const choice = evidence[name];
  if (choice !== undefined && choice.skipped === undefined) {
    lines.push(detail(`chosen because ${describeChoice(choice, (path) => vim.fn.fnamemodify(path, ":~:."))}`));
  }
  if (note !== undefined) lines.push(detail(note));
  return lines;
}

function formatterNote(buf: number): string {
  if (!isOn("formatter", buf)) return "switched off; see :Preen enable";
  if (settings.format_on_save !== false) return settings.format_ahead ? "on save, run ahead" : "on save";
  return settings.format_after_save !== false ? "after save" : "on request";
}

function linterNote(buf: number): string {
  if (!isOn("linter", buf)) return "switched off; see :Preen enable";
  const { lint_on: triggers } = settings;
  if (triggers === false || !lintsByItself()) return "on request";
  return `on ${triggers === true ? "open, save, format, edit" : triggers.join(", ")}`;
}

function formatterLines(ctx: Context, shown: string[]): Line[] {
  const { steps, unused, blocked, evidence } = planFormat(ctx, {}, "asked");
  for (const { name } of [...steps, ...unused, ...blocked]) shown.push(name);
  return [
    ...steps.flatMap((step, index) => toolLines(step, `${index + 1}.`, evidence)),
    ...unused.flatMap((step) => toolLines(step, "-", evidence, "not used, because another comes first")),
    ...blocked.flatMap((tool) => toolLines(tool, "-", evidence)),
  ];
}

function linterLines(ctx: Context, shown: string[], names?: string[]): Line[] {
  const { evidence } = selectLinters(ctx.buf);
  return planLint(ctx, names, {}, "incidental").flatMap((linter) => {
    shown.push(linter.name);
    const lines = toolLines(linter, linter.state === "ready" ? "*" : "-", evidence);
    const count = vim.diagnostic.get(ctx.buf, { namespace: namespaceOf(linter.name) }).length;
    if (count > 0) lines[0]?.push([`  ${counted(count, "finding")}`, "Number"]);
    return lines;
  });
}

function supplierLines(supplier: string, ctx: Context): Line[] {
  const formatters = suppliedTools("formatter", ctx.buf, [supplier]);
  const sources = (selectService(ctx.buf)?.sources() ?? []).filter(({ name }) => vim.startswith(name, `${supplier}:`));
  return section(`Set up through ${supplier}`, "formatters are numbered", [
    ...formatters.flatMap((name, index) => toolLines(resolveFormatter(name, ctx, {}, "asked"), `${index + 1}.`, {})),
    ...linterLines(ctx, [], suppliedTools("linter", ctx.buf, [supplier])),
    ...sources.map(({ name }): Line => [["   * "], [name, "Identifier"], ["  source", "Comment"]]),
  ]);
}

function otherLines(kind: ToolKind, ctx: Context, shown: string[]): Line[] {
  return configuredTools(kind, ctx.buf)
    .filter((name) => !shown.includes(name))
    .map((name): Line => {
      const tool =
        kind === "formatter" ? resolveFormatter(name, ctx, {}, "asked") : resolveTool(kind, name, ctx, "asked");
      const about = tool.state === "ready" ? short(tool.executable ?? "") : tool.reason;
      return [
        ["   - "],
        [name, "Identifier"],
        [` (${kind})  `, "Comment"],
        STATES[tool.state],
        [`  ${about}`, "Comment"],
      ];
    });
}

function clientLines(buf: number): Line[] {
  return vim.lsp
    .get_clients({ bufnr: buf })
    .map((client): Line => [
      ["   - "],
      [client.name, "Identifier"],
      [`  id ${client.id}, ${supports(client, FORMATTING, buf) ? "formats" : "does not format"}`, "Comment"],
    ]);
}

function runLines({ tool, file, ending, milliseconds, commandLine, stderr }: RunRecord): Line[] {
  const words = splitText(stripColors(stderr)).filter((line) => vim.trim(line) !== "");
  return [
    [["   - "], [tool, "Identifier"], [`  ${ending}, ${milliseconds} ms, ${vim.fn.fnamemodify(file, ":~:.")}`]],
    detail(commandLine, "String"),
    ...words.slice(0, SHOWN_STDERR_LINES).map((line) => detail(line, "DiagnosticWarn")),
  ];
}

/** What `:PreenInfo` says about a buffer. */
export function infoLines(buf: number): Line[] {
  const ctx = contextOf(buf);
  const file = fileOf(buf);
  const shown: Record<ToolKind, string[]> = { formatter: [], linter: [] };
  const trusted = settings.trust === false || isTrusted(ctx.dirname);
  return [
    [
      ["File     ", "Title"],
      [file === undefined ? "(no file)" : vim.fn.fnamemodify(file, ":~:.")],
      [`  filetype ${ctx.filetype === "" ? "none" : ctx.filetype}`, "Comment"],
    ],
    [["Project  ", "Title"], [short(projectOf(ctx.dirname))], [trusted ? "  trusted" : "  not trusted", "Comment"]],
    [["Log      ", "Title"], [short(logPath())]],
    ...section("Formatters", formatterNote(buf), formatterLines(ctx, shown.formatter)),
    ...section("Linters", linterNote(buf), linterLines(ctx, shown.linter)),
    ...suppliers().flatMap((supplier) => supplierLines(supplier, ctx)),
    ...section("Language servers", "", clientLines(buf)),
    ...section("Other configured tools", "", [
      ...otherLines("formatter", ctx, shown.formatter),
      ...otherLines("linter", ctx, shown.linter),
    ]),
    ...section(
      "Recent runs",
      "newest first",
      recentRuns.slice(0, SHOWN_RUNS).flatMap((run) => runLines(run)),
    ),
  ];
}
