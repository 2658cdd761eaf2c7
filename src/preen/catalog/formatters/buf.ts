import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Protocol Buffers.",
    url: "https://buf.build/docs/reference/cli/buf/format",
    install: "npm install -g @bufbuild/buf",
    filetypes: ["proto"],
  },
  command: "buf",
  args: ["format", "-w", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["buf.yaml"],
  ignore_lists: [{ files: ["buf.yaml"], keys: ["modules.excludes", "build.excludes"], syntax: "glob" }],
  executes_code: false,
  changes: "layout",
  auto: { commands: ["buf format"], hooks: ["buf-format"] },
} satisfies BuiltinFormatter;
