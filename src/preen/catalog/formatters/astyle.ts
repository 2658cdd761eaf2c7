import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";

const CONFIG_NAMES = [".astylerc", "_astylerc"];

export default {
  meta: {
    description: "Indents and formats C, C++, Objective-C, C# and Java.",
    url: "https://astyle.sourceforge.net/astyle.html",
    filetypes: ["c", "cpp", "objc", "cs", "java"],
  },
  command: "astyle",
  // It reads the project's options only when told to, and fails if there are none.
  args: (_self, ctx) => {
    const config = findMarker(ctx.dirname, CONFIG_NAMES);
    return config === undefined ? ["--quiet"] : ["--quiet", `--options=${config.path}`];
  },
  default_config: { flag: "--options=", names: CONFIG_NAMES },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
