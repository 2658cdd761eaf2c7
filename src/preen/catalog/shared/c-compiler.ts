import type { Finding, OutputParser } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { outputLines } from "../../parsers/pattern";
import { pace } from "../../process/task";
import { contains } from "../../text/lines";
import { gccParser } from "./gcc";
import { ownFolder } from "./own-folder";
import { compileFlags } from "./compile-flags";

const LANGUAGES: Record<string, string | undefined> = { cpp: "c++", objc: "objective-c", objcpp: "objective-c++" };

/** An error in a header also shows on the line that includes it, since it may end the check. */
const parser: OutputParser = (output) => {
  const findings: Finding[] = [];
  let includedAt: number | undefined;
  for (const text of outputLines(output)) {
    pace();
    includedAt = tonumber(string.match(text, "^[%a ]*from <stdin>:(%d+)")[0]) ?? includedAt;
    const finding = gccParser(text)?.[0];
    if (finding === undefined) continue;
    const { file = "", line = 1, message, severity } = finding;
    if (file !== "<stdin>" && includedAt !== undefined && contains(tostring(severity), "error")) {
      findings.push({ line: includedAt, severity, message: `${vim.fs.basename(file)}:${line}: ${message}` });
    } else if (!contains(message, "pragma once")) findings.push(finding);
  }
  return findings;
};

/** A compiler with GCC's flags, which checks the text without producing code. */
export function cCompiler(command: string, outputFlags: string[]): Omit<BuiltinLinter, "meta"> {
  return {
    command,
    args: (_self, ctx) => [
      "-fsyntax-only",
      "-Wall",
      ...outputFlags,
      ...compileFlags(ctx),
      "-x",
      LANGUAGES[ctx.filetype] ?? "c",
      "-",
    ],
    // For standard input, `#include "..."` starts in the working directory.
    cwd: ownFolder,
    env: { LANGUAGE: "en" },
    stream: "stderr",
    executes_code: false,
    positions: { unit: "byte" },
    parser,
  };
}

export const GCC_OUTPUT = ["-fdiagnostics-plain-output", "-fdiagnostics-column-unit=byte"];
