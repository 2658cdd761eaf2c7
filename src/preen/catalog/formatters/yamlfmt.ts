import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats YAML.",
    url: "https://github.com/google/yamlfmt",
    install: "go install github.com/google/yamlfmt/cmd/yamlfmt@latest",
    filetypes: ["yaml"],
  },
  command: "yamlfmt",
  args: ["-"],
  default_config: {
    flag: "-conf",
    names: [".yamlfmt", "yamlfmt.yml", "yamlfmt.yaml", ".yamlfmt.yaml", ".yamlfmt.yml"],
  },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    commands: ["yamlfmt"],
    configs: [".yamlfmt", ".yamlfmt.*", "yamlfmt.*"],
    order: -2,
    flags: { files: ["-conf"], values: ["-formatter"] },
  },
  ignore_lists: [
    {
      files: [".yamlfmt", "yamlfmt.yml", "yamlfmt.yaml", ".yamlfmt.yaml", ".yamlfmt.yml"],
      keys: ["exclude"],
      syntax: "glob",
    },
  ],
} satisfies BuiltinFormatter;
