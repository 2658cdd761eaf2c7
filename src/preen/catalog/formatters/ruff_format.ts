import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";
import { ruffProgram, ruffIgnoreLists } from "../shared/ruff";

const FLAGS = ["format", "--force-exclude", "--stdin-filename", "$FILENAME"];

export default {
  meta: {
    description: "Formats Python in the style of Black, with Ruff.",
    url: "https://docs.astral.sh/ruff/formatter/",
    install: "pipx install ruff",
    filetypes: ["python"],
  },
  ...ruffProgram,
  args: [...FLAGS, "-"],
  range_args: (_self, ctx) => {
    const [first, last] = rangeLines(ctx);
    // The end is exclusive.
    return [...FLAGS, `--range=${first}-${last + 1}`, "-"];
  },
  side_effect_free: true,
  changes: "layout",
  paths: {
    instead_of: ["--stdin-filename", "$FILENAME", "-"],
    args: ["--check"],
    env: { RUFF_OUTPUT_FORMAT: "concise" },
    walks: "tree",
    changed: ["^Would reformat: (.+)$", "^(.-):%d+:%d+: unformatted"],
    write_args: [],
  },
  auto: {
    commands: ["ruff format"],
    hooks: ["ruff-format"],
    configs: [
      { file: "pyproject.toml", key: "tool.ruff.format" },
      { file: "ruff.toml", key: "format" },
      { file: ".ruff.toml", key: "format" },
    ],
    hints: [{ file: "pyproject.toml", key: "tool.ruff" }, "ruff.toml", ".ruff.toml"],
    flags: {
      switches: ["--preview"],
      values: ["--line-length", "--target-version"],
      files: ["--config"],
      excludes: ["--exclude", "--extend-exclude"],
    },
  },
  ignore_lists: ruffIgnoreLists("format"),
} satisfies BuiltinFormatter;
