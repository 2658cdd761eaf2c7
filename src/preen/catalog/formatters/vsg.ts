import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

const CONFIG_NAMES = [
  "vsg_config.yaml",
  "vsg_config.yml",
  "vsg_config.json",
  "vsg.yaml",
  "vsg.yml",
  "vsg.json",
  ".vsg_config.yaml",
  ".vsg_config.yml",
  ".vsg_config.json",
  ".vsg.yaml",
  ".vsg.yml",
  ".vsg.json",
];

export default {
  meta: {
    description: "Rewrites VHDL to follow a style guide.",
    url: "https://github.com/jeremiah-c-leary/vhdl-style-guide",
    install: "pipx install vsg",
    filetypes: ["vhdl"],
  },
  command: "vsg",
  // vsg looks for no config by itself.
  args: (_self, ctx) => {
    const config = findMarker(ctx.dirname, CONFIG_NAMES);
    return [
      "-of",
      "syntastic",
      "--fix",
      ...(config === undefined ? [] : ["-c", config.path]),
      "-f",
      "$RELATIVE_FILEPATH",
    ];
  },
  stdin: false,
  // 1 means that violations remain.
  exit_codes: [0, 1],
  error_lines: ["^Error[: ]", "^ERROR: Invalid ", "^[%w.]+Error: "],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "-c", names: CONFIG_NAMES },
  // A config can name a folder of rules written in Python.
  executes_code: CONFIG_NAMES.map((file) => ({ file, pattern: "local_rules" })),
  changes: "content",
} satisfies BuiltinFormatter;
