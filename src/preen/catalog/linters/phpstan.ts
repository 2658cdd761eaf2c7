import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { matches, splitText } from "../../text/lines";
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

/** The items of `excludePaths`, and of its lists `analyse` and `analyseAndScan`. NEON is YAML that may have tabs. */
function excludedPaths(config: string): string[] {
  const paths: string[] = [];
  const [rest = ""] = string.match(config, "\n%s*excludePaths!?:[^\n]*(.*)");
  for (const line of splitText(rest)) {
    const [item] = string.match(line, "^%s*%-%s+[\"']?([^%s\"']+)");
    if (item !== undefined) paths.push(string.gsub(string.gsub(item, "^%./", "")[0], "/$", "")[0]);
    else if (matches(line, "^%s*[^%s#]") && !matches(line, "^%s*analyse%a*:")) break;
  }
  return paths;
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
  // It fails when its one file is excluded.
  ignore_lists: [
    { files: ["phpstan.neon", "phpstan.neon.dist", "phpstan.dist.neon"], read: excludedPaths, syntax: "fnmatch" },
  ],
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
