import type { BuiltinFormatter } from "../../model/formatter";
import { sameProgramAs } from "../shared/same-program";
import linter from "../linters/robocop";
import { mutingSwitches } from "../shared/muted-settings";

export default {
  meta: {
    description: "Formats Robot Framework code, from Robocop 6.",
    url: "https://github.com/MarketSquare/robotframework-robocop",
    install: "pipx install robotframework-robocop",
    filetypes: ["robot"],
  },
  ...sameProgramAs(linter),
  args: ["format", "--no-cache", "$FILENAME"],
  stdin: false,
  muted_settings: mutingSwitches(["robocop.toml", "robot.toml", "pyproject.toml"], "%[tool%.robocop%.format", [
    "check",
    "diff",
  ]),
  changes: "content",
} satisfies BuiltinFormatter;
