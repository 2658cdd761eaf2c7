import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats reStructuredText, in documents and in Python docstrings.",
    url: "https://github.com/LilSpazJoekp/docstrfmt",
    install: "pipx install docstrfmt",
    filetypes: ["rst", "python"],
  },
  command: "docstrfmt",
  // Standard input counts as reStructuredText unless told otherwise.
  args: (_self, ctx) => (ctx.filetype === "python" ? ["--file-type", "py", "-"] : ["-"]),
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: {
    flag: "--pyproject-config",
    names: [{ file: "pyproject.toml", pattern: "%[tool%.docstrfmt[%].]" }],
  },
  ignore_lists: [
    { files: ["pyproject.toml"], keys: ["tool.docstrfmt.exclude", "tool.docstrfmt.extend_exclude"], syntax: "glob" },
  ],
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;
