import type { BuiltinLinter } from "../../model/linter";
import { IS_WINDOWS } from "../../util/files";
import { goCompilerParser, goModuleLinter, goModuleOrFile } from "../shared/go-toolchain";

export default {
  meta: {
    description: "Shows the Go compiler's errors for a module.",
    url: "https://pkg.go.dev/cmd/go",
    filetypes: ["go"],
  },
  ...goModuleLinter,
  command: "go",
  // `-e` lifts the limit of ten errors. Go knows the null device, and writes no program.
  args: (_self, ctx) => ["build", "-gcflags=-e", "-o", IS_WINDOWS ? "NUL" : "/dev/null", goModuleOrFile(ctx)],
  stream: "stderr",
  exit_codes: [0, 1, 2],
  source: "go build",
  parser: goCompilerParser,
  scope: "project",
  flags: { global: ["-C"] },
} satisfies BuiltinLinter;
