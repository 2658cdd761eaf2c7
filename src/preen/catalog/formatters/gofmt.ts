import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go.",
    url: "https://pkg.go.dev/cmd/gofmt",
    filetypes: ["go"],
  },
  command: "gofmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  paths: { changed: ["^(.+%.go)$"], args: ["-l"], write_args: ["-w"] },
  auto: {
    standard: true,
    manifests: ["go.mod", "go.work"],
    commands: ["gofmt", "go fmt"],
    hooks: ["go-fmt", "go-fmt-repo"],
    flags: { switches: ["-s"] },
  },
} satisfies BuiltinFormatter;
