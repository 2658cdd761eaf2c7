import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";
import { ruffProgram } from "../shared/ruff";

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
} satisfies BuiltinFormatter;
