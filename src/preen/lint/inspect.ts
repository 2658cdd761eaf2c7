import { linesToLint } from "../document/tool-text";
import type { Document } from "../document/document";
import { suspend } from "../process/task";
import { decodeFile } from "../text/encoding";
import { stripBom } from "../text/lines";
import { rootOf } from "../tool/paths-call";
import { contextFor, documentOf } from "../tool/context";
import type { Context } from "../model/tool";
import { findingsHere } from "../tool/path-map";
import type { ReadyTool } from "../tool/resolve";
import { runTool, type Invocation } from "../tool/run";
import { takesParameter, truthy } from "../util/lua";
import type { LintFunction, Linter } from "../model/linter";
import type { Entry, Finding } from "../model/finding";
import { checked, judge } from "./judge";
import type { LintedText } from "./place";
import { fileMatcher } from "./same-file";
import { withoutMirrors } from "../process/mirror";
import type { ProcessResult } from "../process/spawn";
import { getsBom, inputFor } from "./input";

export type ReadyLinter = ReadyTool<Linter>;

/** What a linter said about one text. */
export interface Report {
  entries: Entry[];
  text: LintedText;
}

export function checksProject({ scope, lint }: Linter): boolean {
  return scope === "project" && lint === undefined;
}

export function readsUnsavedText(linter: Linter): boolean {
  const { stdin, temp_file: copies, lint } = linter;
  return lint !== undefined || (!checksProject(linter) && (stdin !== false || copies === true));
}

/** The text of a file that the tool read itself. */
export function storedText({ definition }: ReadyLinter, document: Document, bytes: string): LintedText {
  const encoding = document.encoding();
  const { positions = {} } = definition;
  // In an encoding such as Latin-1, a byte of the file is a character of the buffer.
  const countsCharacters = encoding.charset !== undefined && (positions.unit ?? "byte") === "byte";
  return {
    lines: decodeFile(encoding, bytes),
    positions: countsCharacters ? { ...positions, unit: "codepoint" } : positions,
    newlineWidth: encoding.newline.length,
    hasBom: stripBom(bytes) !== bytes,
  };
}

function aboutThisFile(entries: Entry[], ctx: Context, cwd: string, copy?: string): Entry[] {
  const isThisFile = fileMatcher(ctx, cwd, copy);
  return entries.filter((entry) => isThisFile((entry as Finding).file));
}

function inRealPaths(result: ProcessResult): ProcessResult {
  return { ...result, stdout: withoutMirrors(result.stdout), stderr: withoutMirrors(result.stderr) };
}

function runCommand(linter: ReadyLinter, ctx: Context, text: LintedText): Report | undefined {
  const { definition } = linter;
  const document = documentOf(ctx);
  const lines = linesToLint(document, text.lines);
  const input = inputFor(linter, ctx, lines);
  if (input === undefined) return undefined;
  const { command, stdin, copy, stored } = input;
  const sideStream = ({ stdout: "stderr", stderr: "stdout", both: undefined } as const)[definition.stream ?? "stdout"];
  const invocation: Invocation = {
    tool: linter.name,
    ctx,
    command,
    stdin,
    sideStream,
    oneAtATime: definition.one_at_a_time,
  };
  const entries = judge(
    linter,
    invocation,
    copy === undefined ? runTool(invocation) : inRealPaths(runTool(invocation)),
    (all) => aboutThisFile(all, ctx, rootOf(linter), copy),
  );
  return {
    entries,
    text:
      stored === undefined
        ? { ...text, lines, hasBom: getsBom(definition, ctx) }
        : storedText(linter, document, stored),
  };
}

function runFunction(linter: ReadyLinter, lint: LintFunction, ctx: Context, text: LintedText): Report {
  const answer = suspend<{ failure?: unknown; entries?: unknown }>((resume) => {
    const returned = lint(
      linter.definition,
      contextFor(lint, ctx),
      vim.list_extend([], text.lines),
      (failure, entries) => {
        resume({ failure, entries });
      },
    );
    if (returned !== undefined || !takesParameter(lint, 4)) resume({ entries: returned });
  });
  if (truthy(answer.failure)) throw tostring(answer.failure);
  const entries = findingsHere(linter.launch, () => checked(answer.entries ?? [], "lint function")) ?? [];
  return { entries: aboutThisFile(entries, ctx, rootOf(linter)), text };
}

/**
 * Runs a linter on a buffer's lines, from a task, and throws what went wrong.
 * Gives nothing if the linter reads the file on disk and there is none yet.
 */
export function inspect(linter: ReadyLinter, ctx: Context, lines: string[]): Report | undefined {
  const { lint, positions = {} } = linter.definition;
  const text = { lines, positions, newlineWidth: lint === undefined ? documentOf(ctx).encoding().newline.length : 1 };
  // A function is given the lines, so there is no doubt about how it counts them.
  if (lint !== undefined)
    return runFunction(linter, lint, ctx, { ...text, positions: { line_breaks: [], ...positions } });
  return runCommand(linter, ctx, text);
}
