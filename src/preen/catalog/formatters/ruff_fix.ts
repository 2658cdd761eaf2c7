import type { BuiltinFormatter } from "../../model/formatter";
import { ruffProgram } from "../shared/ruff";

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
  paths: {
    instead_of: ["--exit-zero", "--no-cache", "--stdin-filename", "$FILENAME", "-"],
    args: ["--diff"],
    walks: "tree",
    changed: ["^%-%-%- (.+)$", "^%+%+%+ (.+)$"],
    write_args: ["--exit-zero"],
  },
} satisfies BuiltinFormatter;
