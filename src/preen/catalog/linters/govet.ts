import type { Finding } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { withoutRepeats } from "../shared/repeats";
import { goCompilerParser, goModuleLinter, goModuleOrFile } from "../shared/go-toolchain";

interface Diagnostic {
  posn: string;
  message: string;
}

/** An analyser that failed has an object in place of its list. */
type Packages = Record<string, Record<string, Diagnostic[]>>;

function findingsOf(code: string, diagnostics: Diagnostic[]): Finding[] {
  return collect(vim.islist(diagnostics) ? diagnostics : [], ({ posn, message }) => {
    const [file, line, column] = string.match(posn, "^(.-):(%d+):?(%d*)$");
    return { file, line: tonumber(line), column: tonumber(column), code, message };
  });
}

const readReport = fromJson((packages: Packages) =>
  Object.values(packages).flatMap((analysers) =>
    Object.entries(analysers).flatMap(([code, found]) => findingsOf(code, found)),
  ),
);

/** Each package has a JSON document of its own, or the compiler's errors as text. */
function parse(output: string): Finding[] | undefined {
  const findings = goCompilerParser(output) ?? [];
  for (const [document] of string.gmatch(`\n${output}`, "\n({\r?\n.-\n})")) {
    const found = readReport(document ?? "");
    if (found === undefined) return undefined;
    vim.list_extend(findings, found);
  }
  return findings;
}

export default {
  meta: {
    description: "Finds suspicious constructs in a Go module.",
    url: "https://pkg.go.dev/cmd/vet",
    filetypes: ["go"],
  },
  ...goModuleLinter,
  command: "go",
  args: (_self, ctx) => ["vet", "-json", goModuleOrFile(ctx)],
  // The report moved to standard output in Go 1.26.
  stream: "both",
  source: "go vet",
  parser: withoutRepeats(parse),
  scope: "project",
  auto: { commands: ["go vet"], hooks: ["go-vet", "go-vet-mod", "go-vet-repo-mod"] },
  flags: { global: ["-C"] },
} satisfies BuiltinLinter;
