import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";

const CONFIG_NAMES = ["tex-fmt.toml"];

export default {
  meta: {
    description: "Indents and wraps LaTeX.",
    url: "https://github.com/WGUNDERWOOD/tex-fmt",
    filetypes: ["tex", "plaintex", "bib"],
  },
  command: "tex-fmt",
  // The flags would win over a config file.
  args: (self, ctx) => {
    const config = self.default_config?.path ?? findMarker(ctx.dirname, CONFIG_NAMES);
    if (config !== undefined) return ["--stdin"];
    return ctx.expandtab ? ["--stdin", "--tabsize", ctx.shiftwidth] : ["--stdin", "--tabsize", 1, "--usetabs"];
  },
  default_config: { flag: "--config", names: CONFIG_NAMES },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    commands: ["tex-fmt"],
    configs: CONFIG_NAMES,
    flags: {
      switches: ["-n", "--nowrap", "--usetabs"],
      values: ["-l", "--wraplen", "-t", "--tabsize"],
      files: ["--config"],
    },
  },
} satisfies BuiltinFormatter;
