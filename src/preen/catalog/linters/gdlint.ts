import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromPatterns } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { namedBy } from "../shared/named-text";

export default {
  meta: {
    description: "Checks GDScript against Godot's style guide.",
    url: "https://github.com/Scony/godot-gdscript-toolkit",
    install: "pipx install gdtoolkit",
    filetypes: ["gdscript"],
  },
  command: "gdlint",
  args: ["$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["gdlintrc", ".gdlintrc", "project.godot"],
  // Its YAML loader builds any Python object that a tag names.
  executes_code: [{ file: "*gdlintrc", pattern: "!" }],
  positions: { unit: "codepoint" },
  parser: fromPatterns([
    {
      pattern: "^(.-):(%d+): Error: (.+) %(([%w-]+)%)$",
      groups: ["file", "line", "message", "code"],
      refine: namedBy('name "(.-)"'),
    },
    {
      pattern: "^(.+) at line (%d+),? col%a* (%d+)",
      groups: ["message", "line", "column"],
      refine: (finding) => ({ ...finding, severity: Severity.Error }),
    },
  ]),
  auto: { commands: ["gdlint"], configs: ["gdlintrc", ".gdlintrc"] },
} satisfies BuiltinLinter;
