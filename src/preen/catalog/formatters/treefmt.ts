import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Runs the formatters that a project's treefmt.toml assigns to the file.",
    url: "https://github.com/numtide/treefmt",
    filetypes: ["*"],
  },
  command: "treefmt",
  // From version 2.4 it matches rules against this path, but not against an absolute one.
  args: ["--stdin", "$RELATIVE_FILEPATH"],
  root_markers: ["treefmt.toml", ".treefmt.toml"],
  require_cwd: true,
  executes_code: true,
  changes: "content",
  ignore_lists: [
    { files: ["treefmt.toml", ".treefmt.toml"], keys: ["excludes", "global.excludes"], syntax: "fnmatch" },
  ],
} satisfies BuiltinFormatter;
