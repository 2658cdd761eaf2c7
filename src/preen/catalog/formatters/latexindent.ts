import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";
import type { Context } from "../../model/tool";
import { findMarker } from "../../project/markers";
import { IS_WINDOWS } from "../../util/files";

const CONFIG_NAMES = ["localSettings.yaml", "latexindent.yaml", ".localSettings.yaml", ".latexindent.yaml"];

// By default it ignores the project's settings and leaves an indent.log behind.
function commonArgs(ctx: Context): string[] {
  const settings = findMarker(ctx.dirname, CONFIG_NAMES) === undefined ? [] : ["--local"];
  return [...settings, `--logfile=${IS_WINDOWS ? "NUL" : "/dev/null"}`];
}

export default {
  meta: {
    description: "Indents LaTeX and aligns its tables.",
    url: "https://github.com/cmhughes/latexindent.pl",
    filetypes: ["tex", "plaintex", "bib"],
  },
  command: "latexindent",
  args: (_self, ctx) => [...commonArgs(ctx), "-"],
  range_args: (_self, ctx) => [...commonArgs(ctx), "--lines", rangeLines(ctx).join("-"), "-"],
  default_config: { flag: "--local=", names: CONFIG_NAMES },
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;
