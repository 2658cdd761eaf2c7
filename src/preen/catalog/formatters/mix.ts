import type { BuiltinFormatter } from "../../model/formatter";
import { ownPaths, stringsAt } from "../shared/ignore-lists";
import { findMarker } from "../../project/markers";

export default {
  meta: {
    description: "Formats Elixir.",
    url: "https://hexdocs.pm/mix/Mix.Tasks.Format.html",
    filetypes: ["elixir", "eelixir", "heex"],
  },
  command: "mix",
  args: ["format", "--stdin-filename", "$FILENAME", "-"],
  // A folder's own .formatter.exs may import from the project's dependencies.
  preferred_root: (_self, { dirname }) => findMarker(dirname, ["mix.exs"])?.folder,
  root_markers: ["mix.exs", ".formatter.exs"],
  default_config: { flag: "--dot-formatter", position: 1, names: [".formatter.exs"] },
  // Mix evaluates config/config.exs even without a project, and Erlang looks for modules in the working directory.
  executes_code: ["mix.exs", ".formatter.exs", "config/config.exs", "*.beam"],
  changes: "content",
  ignore_lists: [ownPaths([".formatter.exs"], undefined, stringsAt(["inputs:%s*(%b[])"]))],
  auto: {
    commands: ["mix format"],
    hooks: ["mix-format"],
    // One without these only exports settings to the packages that depend on it.
    configs: [
      { file: ".formatter.exs", pattern: "inputs:" },
      { file: ".formatter.exs", pattern: "subdirectories:" },
    ],
  },
} satisfies BuiltinFormatter;
