import type { BuiltinLinter } from "../../model/linter";
import { pyrightFamily } from "../shared/pyright";

export default {
  meta: {
    description: "Checks Python's types with a stricter fork of pyright.",
    url: "https://docs.basedpyright.com/",
    install: "pipx install basedpyright",
    filetypes: ["python"],
  },
  ...pyrightFamily,
  command: "basedpyright",
  args: ["--outputjson", "$FILENAME"],
  rule_url: "https://docs.basedpyright.com/latest/configuration/config-files/#%s",
  paths: { instead_of: ["$FILENAME"], project: [] },
  auto: {
    job: "types",
    order: 1,
    commands: ["basedpyright"],
    packages: ["pypi:basedpyright", "npm:basedpyright"],
    configs: [{ file: "pyproject.toml", key: "tool.basedpyright" }],
  },
} satisfies BuiltinLinter;
