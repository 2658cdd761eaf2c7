import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Godot 4's GDScript.",
    url: "https://github.com/GDQuest/GDScript-formatter",
    filetypes: ["gdscript"],
  },
  command: "gdscript-formatter",
  root_markers: [".editorconfig"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
