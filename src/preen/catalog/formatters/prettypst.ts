import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";

const CONFIG = "prettypst.toml";

export default {
  meta: {
    description: "Formats Typst in a chosen style.",
    url: "https://github.com/antonWetzel/prettypst",
    filetypes: ["typst"],
  },
  command: "prettypst",
  // It reads its config only when asked to, and then fails without one.
  args: (_self, { dirname }) => [
    "--use-std-in",
    "--use-std-out",
    ...(findMarker(dirname, [CONFIG]) === undefined ? [] : ["--use-configuration"]),
  ],
  root_markers: [CONFIG],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
