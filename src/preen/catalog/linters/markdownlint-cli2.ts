import type { BuiltinLinter } from "../../model/linter";
import { muting } from "../shared/muted-settings";
import formatter from "../formatters/markdownlint-cli2";
import { markdownlintFamily } from "../shared/markdownlint";
import { sameProgramAs } from "../shared/same-program";
import { configFolders } from "../shared/config-roots";

export default {
  meta: {
    description: "Checks the style of Markdown, with a config for each folder.",
    url: "https://github.com/DavidAnson/markdownlint-cli2",
    install: "npm install -g markdownlint-cli2",
    filetypes: ["markdown"],
  },
  ...sameProgramAs(formatter),
  ...markdownlintFamily,
  // `--no-globs` keeps a config from adding the whole project to each run.
  args: ["--no-globs", "-"],
  fix: formatter,
  paths: { instead_of: ["-"], unless: formatter.paths.unless },
  muted_settings: [
    ...formatter.muted_settings,
    ...muting([".markdownlint-cli2.*", "package.json"], "(%f[%w:-]fix[\"']?%s*:%s*)true", "%1false"),
  ],
  auto: {
    job: "lint",
    order: -1,
    commands: ["markdownlint-cli2"],
    hooks: ["davidanson/markdownlint-cli2-action"],
    configs: [".markdownlint-cli2.*"],
    shared_configs: [".markdownlint.*"],
    packages: ["npm:markdownlint-cli2"],
  },
  // Standard input gets only the config of the folder in which it runs.
  real_path: (self, ctx) => configFolders(self, ctx).length > 1 && ":$RELATIVE_FILEPATH",
} satisfies BuiltinLinter;
