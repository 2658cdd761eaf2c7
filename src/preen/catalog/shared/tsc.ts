import { Severity, type Finding, type OutputParser } from "../../model/finding";
import type { Linter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { outputLines } from "../../parsers/pattern";
import { pace } from "../../process/task";
import { findMarker } from "../../project/markers";
import { contains, matches } from "../../text/lines";
import { readFile } from "../../util/files";
import { NODE_BIN } from "./local-dirs";
import { fromConfigFolder, ownPaths } from "./ignore-lists";

const CONFIG = "tsconfig.json";

/** A config that only lists others checks nothing unless it is built. */
function isSolution({ dirname }: Context): boolean {
  const path = findMarker(dirname, [CONFIG])?.path;
  const text = path === undefined ? "" : (readFile(path) ?? "");
  return matches(text, '"files"%s*:%s*%[%s*%]') && contains(text, '"references"') && !contains(text, '"include"');
}

const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  for (const text of outputLines(output)) {
    pace();
    const [file, line, column, severity, code, message] = string.match(
      text,
      "^(%S.-)%((%d+),(%d+)%): (%a+) (TS%d+): (.+)$",
    );
    const last = findings[findings.length - 1];
    if (message !== undefined) {
      findings.push({ file, line: tonumber(line), column: tonumber(column), severity, code, message });
    } else if (last !== undefined && matches(text, "^%s+%S")) {
      last.message += `\n${text}`;
    }
  }
  // Errors in the config alone mean that the sources may not have been checked.
  const isBroken = findings.length > 0 && findings.every(({ file = "" }) => matches(file, "[tj]sconfig[^/\\]*%.json$"));
  return isBroken ? undefined : findings;
};

/** It checks JavaScript only where the project asks for that. */
export const CHECKS_JAVASCRIPT = {
  file: CONFIG,
  key: "compilerOptions.checkJs",
  is: "true",
  filetypes: ["javascript", "javascriptreact"],
};

/** TypeScript's compiler, and the tools that wrap it. */
export const tscFamily = {
  args: (_self, ctx) => [...(isSolution(ctx) ? ["--build"] : []), "--noEmit", "--pretty", "false"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: [CONFIG],
  require_cwd: true,
  ignore_lists: [
    { files: [CONFIG], keys: ["exclude"], read: fromConfigFolder, syntax: "glob", for_auto: true },
    ownPaths([CONFIG], ["include", "files"]),
  ],
  exit_codes: [0, 1, 2],
  positions: { unit: "utf16" },
  severities: { message: Severity.Info },
  parser,
} satisfies Linter;
