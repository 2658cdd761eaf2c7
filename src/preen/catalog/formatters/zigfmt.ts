import type { BuiltinFormatter } from "../../model/formatter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { extensionOf } from "../../util/paths";

export default {
  meta: {
    description: "Formats Zig and ZON.",
    url: "https://ziglang.org",
    filetypes: ["zig", "zon"],
  },
  command: "zig",
  args: (_self, ctx) =>
    extensionOf(ctx.filename) === "zon" && contains(probe(ctx, ["fmt", "--help"]), "--zon")
      ? ["fmt", "--stdin", "--zon"]
      : ["fmt", "--stdin"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: { standard: true, manifests: ["build.zig"], commands: ["zig fmt"], hooks: ["zig"] },
} satisfies BuiltinFormatter;
