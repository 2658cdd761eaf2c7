import { entriesOf, stringsOf, valueAt, type Data } from "../../text/data";
import { Rank, type EvidenceSource } from "../claim";
import { dataIn } from "../clues";
import { knownFormatter } from "../known";
import { exceptRegexes } from "../scope";

/** Its formatters, each with the program's flag for every setting that changes the result. */
const FORMATTERS: Record<string, Record<string, string | undefined> | undefined> = {
  gci: { sections: "--section", "custom-order": "--custom-order", "no-lex-order": "--no-lex-order" },
  gofmt: {},
  gofumpt: { "extra-rules": "-extra" },
  goimports: { "local-prefixes": "-local" },
  golines: { "max-len": "--max-len", "tab-len": "--tab-len", "shorten-comments": "--shorten-comments" },
};
const EXCLUSIONS = [
  "formatters.exclusions.paths",
  "issues.exclude-dirs",
  "issues.exclude-files",
  "run.skip-dirs",
  "run.skip-files",
];

function argsOf(name: string, settings: Data | undefined): string[] {
  return entriesOf(settings).flatMap(([key, value]) => {
    const [flag, values] = [FORMATTERS[name]?.[key], stringsOf(value)];
    if (flag === undefined || value === "false" || values.some((each) => each.includes("$"))) return [];
    if (value === "true") return [flag];
    return flag === "-local" ? [`${flag}=${values.join(",")}`] : values.map((each) => `${flag}=${each}`);
  });
}

/** Version 2 lists them under `formatters`, and version 1 among the linters. */
export const golangci: EvidenceSource = {
  rank: Rank.Run,
  files: [".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json"],
  read: (folder, file) => {
    const config = dataIn(folder, file);
    const list = (key: string) => stringsOf(valueAt(config, key));
    const scopes = exceptRegexes(EXCLUSIONS.flatMap((key) => list(key)));
    const uses = [...list("formatters.enable"), ...list("linters.enable")].flatMap((name) => {
      const tool = name in FORMATTERS ? knownFormatter(name) : undefined;
      const settings = valueAt(config, `formatters.settings.${name}`) ?? valueAt(config, `linters-settings.${name}`);
      return tool === undefined ? [] : [{ tool, scopes, args: argsOf(name, settings) }];
    });
    const onlyGo = scopes.map(
      (scope): typeof scope =>
        (path, target) =>
          target.filetype === "go" ? scope(path, target) : undefined,
    );
    return { uses, vetoes: uses.length === 0 ? [] : [{ scopes: onlyGo }] };
  },
};
