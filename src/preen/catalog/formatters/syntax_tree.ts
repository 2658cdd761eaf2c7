import type { BuiltinFormatter } from "../../model/formatter";

function ignoredGlobs(config: string): string[] {
  const globs: string[] = [];
  for (const [glob = ""] of string.gmatch(config, "%-%-ignore%-files='?([^'\r\n]+)")) globs.push(glob);
  return globs;
}

export default {
  meta: {
    description: "Formats Ruby by printing its syntax tree anew.",
    url: "https://github.com/ruby-syntax-tree/syntax_tree",
    filetypes: ["ruby"],
  },
  command: "stree",
  args: ["write", "$FILENAME"],
  stdin: false,
  root_markers: [".streerc"],
  ignore_lists: [{ files: [".streerc"], read: ignoredGlobs, syntax: "fnmatch" }],
  // It holds options, which may be shortened, and can name plugins.
  executes_code: [".streerc"],
  changes: "content",
} satisfies BuiltinFormatter;
