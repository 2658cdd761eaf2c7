import { Severity, type Finding, type OutputParser } from "../../model/finding";
import type { Linter } from "../../model/linter";
import type { Context } from "../../model/tool";
import { outputLines } from "../../parsers/pattern";
import { pace } from "../../process/task";
import { findMarker } from "../../project/markers";

/** The compiler's `file:line:column: message`, which goes on in indented lines. */
export const goCompilerParser: OutputParser = (output) => {
  const findings: Finding[] = [];
  for (const text of outputLines(output)) {
    pace();
    const [file, line, column, message] = string.match(
      string.gsub(text, "^vet[%w.]*: ", "")[0],
      "^(%S.-%.go):(%d+):?(%d*): (.+)$",
    );
    const last = findings[findings.length - 1];
    if (message !== undefined) {
      findings.push({ file, line: tonumber(line), column: tonumber(column), message, severity: Severity.Error });
    } else if (last !== undefined && vim.startswith(text, "\t")) {
      last.message += `\n${text}`;
    }
  }
  return findings;
};

/** Every package of the module, or the file alone outside of one. */
export function goModuleOrFile({ dirname }: Context): string {
  return findMarker(dirname, ["go.mod"]) === undefined ? "$FILENAME" : "./...";
}

/** A tool that loads a module's packages from disk. */
export const goModuleLinter = {
  stdin: false,
  root_markers: ["go.mod"],
  // Loading a package runs cgo and the toolchain that go.mod names.
  executes_code: true,
  positions: { unit: "byte" },
} satisfies Linter;
