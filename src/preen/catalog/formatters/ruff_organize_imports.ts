import type { BuiltinFormatter } from "../../model/formatter";
import { ruffProgram } from "../shared/ruff";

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
  paths: {
    instead_of: ["--exit-zero", "--no-cache", "--stdin-filename", "$FILENAME", "-"],
    args: ["--diff"],
    walks: "tree",
    changed: ["^%-%-%- (.+)$", "^%+%+%+ (.+)$"],
    write_args: ["--exit-zero"],
  },
} satisfies BuiltinFormatter;
