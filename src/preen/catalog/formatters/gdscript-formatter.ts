import type { BuiltinFormatter } from "../../model/formatter";
import { editorconfigExclusions } from "../shared/editorconfig";
import { ownFolder } from "../shared/own-folder";

export default {
  meta: {
    description: "Formats Godot 4's GDScript.",
    url: "https://github.com/GDQuest/GDScript-formatter",
    filetypes: ["gdscript"],
  },
  command: "gdscript-formatter",
  // It applies .editorconfig as for a file in the folder where it runs.
  preferred_root: ownFolder,
  root_markers: [".editorconfig"],
  ignore_lists: [editorconfigExclusions("gdscript_formatter_exclude")],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
