import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats GDScript.",
    url: "https://github.com/Scony/godot-gdscript-toolkit",
    install: "pipx install gdtoolkit",
    filetypes: ["gdscript"],
  },
  command: "gdformat",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["gdformatrc", ".gdformatrc"],
  // Its YAML loader builds any Python object that a tag names.
  executes_code: [{ file: "*gdformatrc", pattern: "!" }],
  changes: "layout",
} satisfies BuiltinFormatter;
