import type { BuiltinFormatter } from "../../model/formatter";
import { RUFF_FIX_PATHS, ruffProgram } from "../shared/ruff";

export default {
  meta: {
    description: "Applies the safe fixes of Ruff's lint rules.",
    url: "https://docs.astral.sh/ruff/",
    install: "pipx install ruff",
    filetypes: ["python"],
  },
  ...ruffProgram,
  args: ["check", "--fix", "--force-exclude", "--exit-zero", "--no-cache", "--stdin-filename", "$FILENAME", "-"],
  side_effect_free: true,
  // A file of unused imports becomes empty.
  allow_empty_output: true,
  changes: "content",
  paths: RUFF_FIX_PATHS,
} satisfies BuiltinFormatter;
