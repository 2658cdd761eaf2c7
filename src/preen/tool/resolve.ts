import { matches } from "../text/lines";
import { settings } from "../config/state";
import { isDirectory } from "../util/files";
import { truthy } from "../util/lua";
import { userPath } from "../util/paths";
import { remembered } from "../util/steady-disk";
import type { Definitions } from "./catalog";
import { compute, documentOf } from "./context";
import type { Launch } from "../model/launcher";
import type { Context, Marker, ToolKind } from "../model/tool";
import { findExecutable } from "../project/executable";
import { findMarker } from "../project/markers";
import { installHint } from "./install-hint";
import { launchFolder, launchOptions, reaches, toLaunch } from "./launch";
import type { AnyTool } from "./merge";
import { lookUp } from "./registry";
import { isOn } from "./switches";
import { mayRunProjectCode, type Consent } from "../project/trust";
import { exclusionOf } from "./exclusion";
import { fallbackRoot, findRoot, rootMarkers } from "./working-directory";

/** Why a tool will not run: a mistake in its definition, not installed, not meant for this file, or not trusted. */
export type Obstacle = "invalid" | "missing" | "skipped" | "held";

interface Identity {
  name: string;
  /** As the definition gives it. */
  command?: string;
  /** With a launcher, the command itself. */
  executable?: string;
  cwd?: string;
  launch?: Launch;
}

export interface ReadyTool<Definition> extends Identity {
  state: "ready";
  definition: Definition;
}

export interface BlockedTool extends Identity {
  state: Obstacle;
  reason: string;
  /** The project keeps the tool from this file. That settles the file, so no other is tried in the tool's place. */
  excluded?: boolean;
  /** `auto` chose it, and a run over files does not fail for want of it. */
  optional?: boolean;
}

export type ResolvedTool<Definition> = ReadyTool<Definition> | BlockedTool;

const isFolder = remembered(isDirectory);

function markerNames(markers: readonly Marker[]): string {
  return markers.map((marker) => (typeof marker === "string" ? marker : marker.file)).join(", ");
}

function asList<Item>(value: Item | Item[] | undefined): Item[] {
  if (value === undefined) return [];
  return vim.islist(value) ? value : [value];
}

function reasonToSkip(name: string, tool: AnyTool, ctx: Context): string | undefined {
  const { buf } = documentOf(ctx);
  if (!isOn(`tool:${name}`, buf)) return `it is switched off; see :Preen enable ${name}`;
  const ignored = asList(tool.ignore_patterns).find((pattern) => matches(ctx.filename, pattern));
  if (ignored !== undefined) return `the file name matches "${ignored}" in ignore_patterns`;
  const required = asList(tool.require_file);
  if (required.length > 0 && findMarker(ctx.dirname, required) === undefined) {
    return `it needs ${markerNames(required)} beside the file or above it`;
  }
  if (tool.skip_on_errors === true && buf !== undefined && hasErrorsFromOthers(name, buf))
    return "the buffer has errors";
  if (tool.condition === undefined) return undefined;
  return truthy(compute(tool.condition, tool as never, ctx)) ? undefined : "its condition is not met";
}

/** A linter's own errors do not count, or it could never clear them. */
function hasErrorsFromOthers(name: string, buf: number): boolean {
  const own = vim.api.nvim_create_namespace(namespaceName(name));
  return vim.diagnostic
    .get(buf, { severity: vim.diagnostic.severity.ERROR })
    .some(({ namespace }) => namespace !== own);
}

export function namespaceName(linter: string): string {
  return `preen.${linter}`;
}

function executesCode({ executes_code: executes }: AnyTool, ctx: Context, cwd: string | undefined): boolean {
  if (typeof executes !== "object") return executes === true;
  return lazy<typeof import("../project/runs-code")>().mayRunCode(executes, ctx.filename, cwd ?? vim.fn.getcwd());
}

/** A copy in a folder that the tool cannot see goes beside the file instead. */
function withCopiesInReach(tool: AnyTool, launch: Launch | undefined, ctx: Context): AnyTool {
  const folder = tool.temp_dir ?? settings.temp_dir;
  if (launch === undefined) return tool;
  const inReach = folder === undefined || reaches(launch, userPath(folder));
  return { ...tool, real_path: false, temp_dir: inReach ? tool.temp_dir : ctx.dirname };
}

const identities = setmetatable(new LuaMap<object, Identity>(), { __mode: "k" });

/** The `self` of a function that starts the command: with the program and the folder that were found and allowed. */
function toldOf(found: Identity, tool: AnyTool): AnyTool {
  const told = { ...tool, command: found.executable };
  told.cwd = found.cwd;
  identities.set(told, found);
  return told;
}

/** For a function with `runs_command`, the tool that its `self` belongs to. */
export function readyToolOf<Definition extends object>(definition: Definition): ReadyTool<Definition> {
  const found = identities.get(definition);
  if (found === undefined) throw "its command was not resolved";
  return { ...found, state: "ready", definition };
}

function examine(kind: ToolKind, name: string, tool: AnyTool, ctx: Context, consent: Consent): ResolvedTool<AnyTool> {
  const found: Identity = { name };
  const blocked = (state: Obstacle, reason: string): BlockedTool => ({ ...found, state, reason });

  const inProcess = (tool.format ?? tool.lint ?? tool.lsp) !== undefined && tool.runs_command !== true;
  found.command = inProcess ? undefined : compute(tool.command, tool as never, ctx);
  if (!inProcess && typeof found.command !== "string")
    return blocked("missing", "its command function gave no command");
  const skipped = reasonToSkip(name, tool, ctx);
  if (skipped !== undefined) return blocked("skipped", skipped);

  found.cwd = findRoot(tool, ctx);
  if (found.cwd === undefined && tool.require_cwd === true) {
    const wanted = tool.cwd === undefined ? ` with ${markerNames(rootMarkers(tool))}` : "";
    return blocked("skipped", `it needs a root directory${wanted}, and there is none`);
  }
  const elsewhere = inProcess ? undefined : launchOptions(tool, ctx);
  const launcher = elsewhere?.launcher;
  if (launcher !== undefined) found.cwd ??= launchFolder(ctx.dirname);
  found.cwd ??= fallbackRoot(kind, tool, ctx);
  if (found.cwd !== undefined && !isFolder(found.cwd))
    return blocked("invalid", `its cwd ${found.cwd} is not a folder`);

  const exclusion = exclusionOf(kind, tool, ctx);
  // In doubt a linter runs, since it changes nothing.
  if (exclusion !== undefined && (kind === "formatter" || !exclusion.inDoubt))
    return { ...blocked(exclusion.inDoubt ? "invalid" : "skipped", exclusion.reason), excluded: true };

  let fromProject = false;
  if (found.command !== undefined) {
    const program = launcher?.[1] ?? found.command;
    const localDirs = launcher === undefined ? (tool.local_dirs ?? []) : [];
    const executable = findExecutable(program, ctx.dirname, localDirs, found.cwd);
    if (executable === undefined) {
      if (launcher !== undefined) return blocked("missing", `launcher "${program}" was not found`);
      return blocked("missing", `command "${program}" was not found${installHint(kind, name, tool)}`);
    }
    found.executable = launcher === undefined ? executable.path : found.command;
    if (elsewhere !== undefined)
      found.launch = toLaunch(elsewhere, executable.path, ctx.dirname, found.cwd ?? vim.fn.getcwd());
    fromProject = executable.fromProject;
  }
  // No launcher is known to be harmless: even `env` or `nice` may start one that obeys the project's files.
  if (launcher !== undefined && launcher.executes_code !== false && !mayRunProjectCode(ctx, consent))
    return blocked("held", `its launcher ${launcher[1] ?? ""} may run project code; allow it with :Preen trust`);
  if ((fromProject || executesCode(tool, ctx, found.cwd)) && !mayRunProjectCode(ctx, consent)) {
    return blocked(
      "held",
      `${fromProject ? "it is the project's own copy" : "it runs project code"}; allow it with :Preen trust`,
    );
  }
  const definition = withCopiesInReach(tool, found.launch, ctx);
  return { ...found, state: "ready", definition: tool.runs_command === true ? toldOf(found, definition) : definition };
}

/** Decides whether a definition can run on a file, and with which program and directory. Starts no process. */
export function resolveDefinition<Kind extends ToolKind>(
  kind: Kind,
  name: string,
  definition: Definitions[Kind],
  ctx: Context,
  consent: Consent,
): ResolvedTool<Definitions[Kind]> {
  const [ok, resolved] = pcall(examine, kind, name, definition as AnyTool, ctx, consent);
  if (!ok) return { name, state: "invalid", reason: `a function in ${kind}s.${name} failed: ${resolved}` };
  return resolved as ResolvedTool<Definitions[Kind]>;
}

export function markedOptional<Definition>(tool: ResolvedTool<Definition>, optional = false): ResolvedTool<Definition> {
  return optional && (tool.state === "missing" || tool.state === "held") ? { ...tool, optional } : tool;
}

export function resolveTool<Kind extends ToolKind>(
  kind: Kind,
  name: string,
  ctx: Context,
  consent: Consent,
): ResolvedTool<Definitions[Kind]> {
  const { definition, problem } = lookUp(kind, name, documentOf(ctx));
  if (problem !== undefined) return { name, state: "invalid", reason: problem };
  return resolveDefinition(kind, name, definition, ctx, consent);
}
