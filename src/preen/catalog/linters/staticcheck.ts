import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromJsonLines } from "../../parsers/json";
import { fromPattern } from "../../parsers/pattern";
import { goPackageOrFile } from "../shared/go-package";

interface Location {
  file: string;
  line: number;
  column: number;
}

interface Problem {
  code: string;
  severity: string;
  message: string;
  location: Location;
  end?: Location;
}

const readCompilerOutput = fromPattern(
  "^(.-):(%d+):(%d+): (.+)$",
  ["file", "line", "column", "message"],
  (finding) => ({
    ...finding,
    code: "compile",
    severity: Severity.Error,
  }),
);

function findingsOf({ code, severity, message, location, end }: Problem): Finding[] | undefined {
  // A failed build has no place of its own, and quotes the compiler.
  if (location.file === "") return readCompilerOutput(message);
  const ends = end === undefined || end.line === 0 ? {} : { end_line: end.line, end_column: end.column };
  if (code === "compile") return [{ ...location, code, message, severity: Severity.Error }];
  return [{ ...location, ...ends, code, message, severity, url: `https://staticcheck.dev/docs/checks/#${code}` }];
}

export default {
  meta: {
    description: "Finds bugs, needless code and style slips in Go.",
    url: "https://staticcheck.dev/",
    filetypes: ["go"],
  },
  command: "staticcheck",
  args: (_self, ctx) => ["-f", "json", goPackageOrFile(ctx)],
  stdin: false,
  root_markers: ["go.mod"],
  // It builds the package, which can run cgo and fetch a toolchain.
  executes_code: true,
  positions: { unit: "byte" },
  // Every check that fails the run is an "error".
  severities: { error: Severity.Warn, warning: Severity.Info, ignored: Severity.Hint },
  parser: fromJsonLines((problem: Problem) => findingsOf(problem)),
  auto: { commands: ["staticcheck"], hooks: ["dominikh/staticcheck-action"], configs: ["staticcheck.conf"] },
} satisfies BuiltinLinter;
