import type { BuiltinFormatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";

const CONFIG_NAMES = [".editorconfig"];

export default {
  meta: {
    description: "Formats POSIX shell, Bash and mksh scripts.",
    url: "https://github.com/mvdan/sh",
    filetypes: ["sh", "bash"],
  },
  command: "shfmt",
  args: (_self, { expandtab, shiftwidth, dirname }) => {
    // Any style flag makes shfmt ignore the whole of .editorconfig.
    const followsBuffer = expandtab && findMarker(dirname, CONFIG_NAMES) === undefined;
    return ["-filename", "$FILENAME", ...(followsBuffer ? ["-i", shiftwidth] : [])];
  },
  root_markers: CONFIG_NAMES,
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
