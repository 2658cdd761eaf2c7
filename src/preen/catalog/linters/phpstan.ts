import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { matches, splitText } from "../../text/lines";
import { COMPOSER_BIN } from "../shared/local-dirs";
import { fromConfigFolder, ownPaths } from "../shared/ignore-lists";

interface Message {
  message: string;
  line?: number;
  identifier?: string;
  tip?: string;
}

interface Report {
  files: Record<string, { messages: Message[] }>;
}

const CONFIG_FILES = ["phpstan.neon", "phpstan.neon.dist", "phpstan.dist.neon"];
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

/** The items under a key, and under its lists `analyse` and `analyseAndScan`. NEON is YAML that may have tabs. */
function pathsUnder(key: string): (this: void, config: string) => string[] {
  return (config) => {
    const paths: string[] = [];
    const [rest = ""] = string.match(config, `\n${key}!?:[^\n]*(.*)`);
    for (const line of splitText(rest)) {
      const [item] = string.match(line, "^%s*%-%s+[\"']?([^%s\"']+)");
      if (item !== undefined)
        paths.push(...fromConfigFolder(string.gsub(string.gsub(item, "^%./", "")[0], "/$", "")[0]));
      else if (matches(line, "^%s*[^%s#]") && !matches(line, "^%s*analyse%a*:")) break;
    }
    return paths;
  };
}

/** The key `paths` among the parameters, and not that of an ignored error, which is indented further. */
function analysedPaths(config: string): string[] {
  const [indent] = string.match(config, "parameters:%s*\n([ \t]+)");
  return indent === undefined ? [] : pathsUnder(`${indent}paths`)(config);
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
    { files: CONFIG_FILES, read: pathsUnder("%s*excludePaths"), syntax: "fnmatch" },
    ownPaths(CONFIG_FILES, undefined, analysedPaths),
  ],
  skip_lines: ["No files found to analyse"],
  // It loads the project's autoloader and extensions.
  executes_code: true,
  positions: {},
  severity: Severity.Error,
  rule_url: "https://phpstan.org/error-identifiers/%s",
  parser: fromJson(({ files }: Report) => Object.keys(files).flatMap((key) => findingsIn(key, files[key]?.messages))),
  paths: { instead_of: ["$FILENAME"], project: [] },
  auto: {
    commands: ["phpstan analyse", "phpstan analyze", "phpstan"],
    configs: CONFIG_FILES,
    packages: ["composer:phpstan/phpstan"],
  },
} satisfies BuiltinLinter;
