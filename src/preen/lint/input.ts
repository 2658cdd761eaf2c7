// How a linter's program gets the text: on standard input, as the saved file, or as a copy.
import type { Linter } from "../model/linter";
import type { Context, PathArgs } from "../model/tool";
import type { Command } from "../process/quote";
import { decodeFile, textAsSaved, UTF8_BOM } from "../text/encoding";
import { contains } from "../text/lines";
import { buildCommand } from "../tool/command";
import { compute, documentOf, withFields } from "../tool/context";
import { copyForTool, copyInMirror, mutingCopy } from "../tool/copies";
import { needsMuting } from "../tool/muted";
import type { ReadyTool } from "../tool/resolve";
import { readFile } from "../util/files";

export interface Input {
  command: Command;
  stdin?: string;
  copy?: string;
  /** The bytes of the file that the program reads, if that is the saved one. */
  stored?: string;
}

/** The mark shifts columns and offsets, so it goes only to a program of which we know how it counts then. */
export function getsBom({ positions }: Linter, ctx: Context): boolean {
  return positions?.bom !== undefined && documentOf(ctx).encoding().bom;
}

function pathArgs(wanted: boolean | string | PathArgs): PathArgs {
  if (typeof wanted === "object") return wanted;
  return { instead_of: "-", args: [typeof wanted === "string" ? wanted : "$RELATIVE_FILEPATH"] };
}

/** A program that cannot be told the name of its standard input gets a path instead, where the name matters. */
function throughStandardInput(linter: ReadyTool<Linter>, ctx: Context, text: string): Input {
  const { definition } = linter;
  const wanted = documentOf(ctx).path !== undefined && (compute(definition.real_path, definition, ctx) ?? false);
  const args =
    wanted === false ? [] : compute(definition.args, definition, withFields(ctx, { executable: linter.executable }));
  const { instead_of: input, args: path } = pathArgs(wanted);
  const copy = typeof args === "object" && args.includes(input) ? copyInMirror(definition, ctx, text) : undefined;
  if (copy === undefined || typeof args !== "object") {
    const muting = mutingCopy(definition, ctx, text);
    return { command: buildCommand(linter, definition.args, ctx, muting), stdin: text, copy: muting };
  }
  return {
    command: buildCommand(
      linter,
      args.flatMap((word) => (word === input ? path : [word])),
      ctx,
      copy,
    ),
    copy,
  };
}

/** Nothing if the program can read only a saved file, and there is none. Call it from a task. */
export function inputFor(linter: ReadyTool<Linter>, original: Context, lines: string[]): Input | undefined {
  const { definition } = linter;
  const [document, ctx] = [documentOf(original), withFields(original, { lines })];
  const encoding = document.encoding();
  const text = () => (getsBom(definition, original) ? UTF8_BOM : "") + textAsSaved(encoding, lines);
  if (definition.stdin !== false) return throughStandardInput(linter, ctx, text());

  const hasNoFile = document.origin === "text" || document.origin === "block";
  const needsPath = (compute(definition.real_path, definition, ctx) ?? false) !== false;
  const alwaysCopies = hasNoFile || (definition.temp_file === true && !needsPath);
  const stored = alwaysCopies || document.path === undefined ? undefined : readFile(document.path);
  let copy: string | undefined;
  if (alwaysCopies) copy = copyForTool(definition, ctx, text());
  else if (
    needsMuting(definition, ctx) ||
    (needsPath && (stored === undefined || !vim.deep_equal(decodeFile(encoding, stored), lines)))
  )
    copy = (definition.temp_file === true ? copyForTool : copyInMirror)(definition, ctx, text());

  const command = buildCommand(linter, definition.args, ctx, copy);
  if (copy === undefined)
    return stored === undefined && command.argv.includes(ctx.filename) ? undefined : { command, stored };
  // A tool that is told the real name as well reads only the copy from the mirror.
  if (command.argv.includes(ctx.filename)) command.cwd = linter.cwd;
  // A tool that is not told of the copy would report on other files.
  const name = vim.fs.basename(copy);
  return hasNoFile && !command.argv.some((word) => contains(word, name)) ? undefined : { command, copy };
}
