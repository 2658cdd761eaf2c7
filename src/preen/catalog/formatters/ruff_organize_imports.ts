import type { BuiltinFormatter } from "../../model/formatter";
import { RUFF_FIX_PATHS, ruffProgram } from "../shared/ruff";

export default {
  meta: {
    description: "Sorts Python imports with Ruff.",
    url: "https://docs.astral.sh/ruff/",
    install: "pipx install ruff",
    filetypes: ["python"],
  },
  ...ruffProgram,
  args: [
    "check",
    "--fix",
    "--force-exclude",
    "--select=I001",
    "--exit-zero",
    "--no-cache",
    "--stdin-filename",
    "$FILENAME",
    "-",
  ],
  side_effect_free: true,
  changes: "content",
  paths: RUFF_FIX_PATHS,
} satisfies BuiltinFormatter;
