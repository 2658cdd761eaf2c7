import type { BuiltinFormatter } from "../../model/formatter";
import { ifSupported } from "../shared/if-supported";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats CMake files.",
    url: "https://github.com/BlankSpruce/gersemi",
    install: "pipx install gersemi",
    filetypes: ["cmake"],
  },
  command: "gersemi",
  args: (_self, ctx) => [...ifSupported(ctx, ["--help"], "--stdin-filepath", "$FILENAME"), "-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--config", names: [".gersemirc"] },
  // Extensions are Python files.
  executes_code: [{ file: ".gersemirc", pattern: "extensions" }],
  changes: "layout",
  auto: { commands: ["gersemi"], configs: [".gersemirc"], flags: { values: ["-l", "--line-length", "--indent"] } },
} satisfies BuiltinFormatter;
