import type { BuiltinFormatter } from "../../model/formatter";
import { configArgs } from "../shared/found-config";

const CONFIG_NAMES = [".astylerc", "_astylerc"];

/** Each `exclude` is matched against the end of a path. The dashes are optional in a file. */
function excludedPaths(options: string): string[] {
  const paths: string[] = [];
  const [active] = string.gsub(` ${options}`, "#[^\n]*", "");
  for (const [path = ""] of string.gmatch(active, '[%s,]%-*exclude="?([^%s,"]+)')) paths.push(`**/${path}`);
  return paths;
}

export default {
  meta: {
    description: "Indents and formats C, C++, Objective-C, C# and Java.",
    url: "https://astyle.sourceforge.net/astyle.html",
    filetypes: ["c", "cpp", "objc", "cs", "java"],
  },
  command: "astyle",
  args: ["--quiet"],
  // It reads the project's options only when told to, and fails if there are none.
  added_args: (_self, ctx) => configArgs(ctx, "--options=", CONFIG_NAMES),
  default_config: { flag: "--options=", names: CONFIG_NAMES },
  ignore_lists: [{ files: CONFIG_NAMES, read: excludedPaths, syntax: "glob" }],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { commands: ["astyle"], configs: CONFIG_NAMES },
} satisfies BuiltinFormatter;
