import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { goPackageOrFile } from "../shared/go-package";

interface Diagnostic {
  posn: string;
  message: string;
  suggested_fixes?: { message: string; edits: { start: number; end: number; new: string }[] }[];
}

function toFinding({ posn, message, suggested_fixes: suggestions }: Diagnostic): Finding {
  const [file, line, column] = string.match(posn, "^(.*):(%d+):(%d+)$");
  const fixes = suggestions?.map((fix) => ({
    title: fix.message,
    // Reordering drops the fields' comments and breaks literals without keys.
    safe: false,
    edits: fix.edits.map((edit) => ({ offset: edit.start, end_offset: edit.end, replacement: edit.new })),
  }));
  return { file, line: tonumber(line), column: tonumber(column), message, fixes };
}

/** A package that does not compile has an object in place of the list, which makes the report unreadable. */
function read(packages: Record<string, { fieldalignment?: Diagnostic[] }>): Finding[] {
  const seen = new LuaSet<string>();
  // A package with tests is analysed twice.
  const once = (diagnostic: Diagnostic) => {
    if (seen.has(diagnostic.posn)) return undefined;
    seen.add(diagnostic.posn);
    return toFinding(diagnostic);
  };
  return Object.values(packages).flatMap((results) => collect(results.fieldalignment, once));
}

export default {
  meta: {
    description: "Finds Go structs that would be smaller with their fields reordered.",
    url: "https://pkg.go.dev/golang.org/x/tools/go/analysis/passes/fieldalignment",
    filetypes: ["go"],
  },
  command: "fieldalignment",
  args: (_, ctx) => ["-json", goPackageOrFile(ctx)],
  stdin: false,
  root_markers: ["go.mod"],
  // Loading a package runs cgo and the toolchain that go.mod names.
  executes_code: true,
  positions: {},
  parser: fromJson(read),
} satisfies BuiltinLinter;
