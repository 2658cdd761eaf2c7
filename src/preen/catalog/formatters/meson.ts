import type { BuiltinFormatter } from "../../model/formatter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Meson build files.",
    url: "https://mesonbuild.com/Commands.html#format",
    install: "pipx install meson",
    filetypes: ["meson"],
  },
  command: "meson",
  args: (_self, ctx) =>
    contains(probe(ctx, ["format", "--help"]), "--source-file-path")
      ? ["format", "--source-file-path", "$FILENAME", "-"]
      : ["format", "-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: { flag: "--configuration", position: 1, names: ["meson.format"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;
