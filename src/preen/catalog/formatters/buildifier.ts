import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Bazel's BUILD and Starlark files.",
    url: "https://github.com/bazelbuild/buildtools/tree/master/buildifier",
    install: "npm install -g @bazel/buildifier",
    filetypes: ["bzl", "starlark"],
  },
  command: "buildifier",
  // The config may choose another mode.
  args: ["-mode=fix", "-path", "$FILENAME", "-"],
  // 4 means that it also has warnings.
  exit_codes: [0, 4],
  local_dirs: NODE_BIN,
  root_markers: [".buildifier.json", "MODULE.bazel", "WORKSPACE", "WORKSPACE.bazel"],
  default_config: { flag: "-config=", names: [".buildifier.json"] },
  // The config can name a diff program.
  executes_code: [{ file: ".buildifier.json", pattern: "[Dd]iff" }],
  changes: "layout",
  auto: { commands: ["buildifier"], configs: [".buildifier.json"] },
} satisfies BuiltinFormatter;
