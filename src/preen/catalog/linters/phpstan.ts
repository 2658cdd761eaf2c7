import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { COMPOSER_BIN } from "../shared/local-dirs";

interface Message {
  message: string;
  line?: number;
  identifier?: string;
  tip?: string;
}

interface Report {
  files: Record<string, { messages: Message[] }>;
}

const CONFIG_NAMES = ["phpstan.neon*", ".phpstan.neon*", "phpstan.dist.neon", ".phpstan.dist.neon"];

function findingsIn(key: string, messages: Message[] | undefined): Finding[] {
  // A trait's errors are listed once for each class that uses it.
  const [file] = string.gsub(key, " %(in context of .*%)$", "");
  return collect(messages, ({ message, line, identifier, tip }) => ({
    file,
    line,
    code: identifier,
    message: tip === undefined ? message : `${message}\n${tip}`,
  }));
}

export default {
  meta: {
    description: "Finds type errors and bugs in PHP.",
    url: "https://phpstan.org/",
    filetypes: ["php"],
  },
  command: "phpstan",
  args: ["analyze", "--error-format=json", "--no-progress", "$FILENAME"],
  stdin: false,
  local_dirs: COMPOSER_BIN,
  root_markers: [...CONFIG_NAMES, "composer.json"],
  default_config: { flag: "--configuration=", position: 1, names: CONFIG_NAMES },
  // It loads the project's autoloader and extensions.
  executes_code: true,
  positions: {},
  severity: Severity.Error,
  rule_url: "https://phpstan.org/error-identifiers/%s",
  parser: fromJson(({ files }: Report) => Object.keys(files).flatMap((key) => findingsIn(key, files[key]?.messages))),
  paths: { instead_of: ["$FILENAME"], project: [] },
  auto: {
    commands: ["phpstan analyse", "phpstan analyze", "phpstan"],
    configs: ["phpstan.neon", "phpstan.neon.dist", "phpstan.dist.neon"],
    packages: ["composer:phpstan/phpstan"],
    paths: [
      {
        files: ["phpstan.neon", "phpstan.neon.dist", "phpstan.dist.neon"],
        key: "parameters",
        only: ["paths"],
        except: ["excludePaths", "excludePaths.analyse", "excludePaths.analyseAndScan"],
      },
    ],
  },
} satisfies BuiltinLinter;
