import type { BuiltinLinter } from "../../model/linter";
import formatter from "../formatters/standardjs";
import { sameProgramAs } from "../shared/same-program";
import { standardFamily } from "../shared/standard";

export default {
  meta: {
    description: "Checks JavaScript against the Standard style.",
    url: "https://standardjs.com",
    install: "npm install -g standard",
    filetypes: ["javascript", "javascriptreact"],
  },
  ...sameProgramAs(formatter),
  ...standardFamily,
  args: ["--stdin"],
  fix: formatter,
  auto: {
    job: "lint",
    commands: ["standard"],
    configs: [{ file: "package.json", key: "standard" }],
    packages: ["npm:standard"],
  },
} satisfies BuiltinLinter;
