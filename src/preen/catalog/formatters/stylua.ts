import type { BuiltinFormatter } from "../../model/formatter";
import { rangeOffsets } from "../../tool/range-offsets";

const FLAGS = ["--search-parent-directories", "--respect-ignores", "--stdin-filepath", "$FILENAME"];

export default {
  meta: {
    description: "Formats Lua and Luau.",
    url: "https://github.com/JohnnyMorganz/StyLua",
    filetypes: ["lua", "luau"],
  },
  command: "stylua",
  args: [...FLAGS, "-"],
  range_args: (_self, ctx) => {
    const [start, end] = rangeOffsets(ctx, "byte");
    return [...FLAGS, `--range-start=${start}`, `--range-end=${end}`, "-"];
  },
  default_config: { flag: "--config-path", names: [".stylua.toml", "stylua.toml"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
