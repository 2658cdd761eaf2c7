import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go, adding missing imports and removing unused ones.",
    url: "https://pkg.go.dev/golang.org/x/tools/cmd/goimports",
    filetypes: ["go"],
  },
  command: "goimports",
  args: ["-srcdir", "$DIRNAME"],
  root_markers: ["go.mod"],
  executes_code: false,
  changes: "content",
  paths: { instead_of: ["-srcdir", "$DIRNAME"], changed: ["^(.+%.go)$"], args: ["-l"], write_args: ["-w"] },
  auto: {
    job: "imports",
    commands: ["goimports"],
    hooks: ["go-imports", "go-imports-repo"],
    packages: ["go:golang.org/x/tools/cmd/goimports"],
    replaces: ["gofmt"],
    flags: { values: ["-local"] },
  },
} satisfies BuiltinFormatter;
