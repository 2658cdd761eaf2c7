import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { findMarker } from "../../project/markers";
import formatter from "../formatters/vsg";
import { sameProgramAs } from "../shared/same-program";
import { projectConfig } from "../shared/found-config";
import { naming } from "../shared/code-signs";

export default {
  meta: {
    description: "Checks VHDL against a style guide.",
    url: "https://github.com/jeremiah-c-leary/vhdl-style-guide",
    install: "pipx install vsg",
    filetypes: ["vhdl"],
  },
  ...sameProgramAs(formatter),
  // vsg looks for no config by itself.
  args: (_self, { dirname }) => {
    const config = findMarker(dirname, formatter.default_config.names);
    return ["-of", "syntastic", "--stdin", ...(config === undefined ? [] : ["-c", config.path])];
  },
  real_path: (_self, ctx) =>
    projectConfig(ctx, naming(formatter.default_config.names, "file_rules")) !== undefined && {
      instead_of: "--stdin",
      args: ["-f", "$RELATIVE_FILEPATH"],
    },
  positions: {},
  parser: fromPattern("^(%u+): .-%((%d+)%)([%w_]+) %-%- (.+)$", ["severity", "line", "code", "message"]),
} satisfies BuiltinLinter;
