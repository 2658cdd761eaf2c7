import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

/** The names are the keys of a YAML set, or the items of a list. */
function excludedFolders(config: string): string[] {
  const [block = ""] = string.match(`\n${config}\nend`, "\nexcluded_directories:(.-)\n%a");
  const [names] = string.gsub(string.gsub(block, "#[^\n]*", "")[0], "!!set", "");
  const folders: string[] = [];
  for (const [name = ""] of string.gmatch(names, "[%w_.][%w_.-]*")) if (name !== "null") folders.push(`${name}/`);
  return folders;
}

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
  ignore_lists: [{ files: ["gdformatrc", ".gdformatrc"], read: excludedFolders, syntax: "gitignore" }],
  // Its YAML loader builds any Python object that a tag names.
  executes_code: [{ file: "*gdformatrc", pattern: "!" }],
  changes: "layout",
  auto: {
    commands: ["gdformat"],
    configs: ["gdformatrc", ".gdformatrc"],
    flags: { values: ["-l", "--line-length", "-s", "--use-spaces"] },
  },
} satisfies BuiltinFormatter;
