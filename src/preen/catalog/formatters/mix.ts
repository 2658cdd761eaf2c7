import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Elixir.",
    url: "https://hexdocs.pm/mix/Mix.Tasks.Format.html",
    filetypes: ["elixir", "eelixir", "heex"],
  },
  command: "mix",
  args: ["format", "--stdin-filename", "$FILENAME", "-"],
  root_markers: ["mix.exs"],
  default_config: { flag: "--dot-formatter", position: 1, names: [".formatter.exs"] },
  // Mix evaluates config/config.exs even without a project, and Erlang looks for modules in the working directory.
  executes_code: ["mix.exs", ".formatter.exs", "config/config.exs", "*.beam"],
  changes: "content",
  auto: {
    commands: ["mix format"],
    hooks: ["mix-format"],
    configs: [".formatter.exs"],
    paths: [{ files: [".formatter.exs"], only: [{ pattern: "inputs:%s*(%b[])" }] }],
  },
} satisfies BuiltinFormatter;
