import { itemsOf, stringOf, stringsOf, valueAt, type Data } from "../../text/data";
import { shellCommands } from "../../text/shell-words";
import { extensionOf } from "../../util/paths";
import { readArguments, type Setting } from "../arguments";
import { narrowed, Rank, type EvidenceSource, type Use } from "../claim";
import { dataIn } from "../clues";
import { readCommands } from "../commands";
import { toolsForHook } from "../known";
import { exceptRegexes, onlyRegex, unreadable, type Miss, type Scope, type Target } from "../scope";

/** pre-commit's tags, where they are not just the filetype. */
const TAGS_BY_FILETYPE: Record<string, string[] | undefined> = {
  bash: ["shell", "bash"],
  bzl: ["bazel"],
  cpp: ["c++"],
  cs: ["c#"],
  htmldjango: ["html", "jinja"],
  javascriptreact: ["jsx"],
  jsonc: ["json"],
  objc: ["objective-c"],
  objcpp: ["objective-c++"],
  sh: ["shell", "sh", "bash"],
  typescript: ["ts"],
  typescriptreact: ["tsx"],
  zsh: ["shell", "zsh"],
};
const TAGS_BY_EXTENSION: Record<string, string[] | undefined> = {
  bats: ["shell", "bash", "bats"],
  h: ["header", "c", "c++"],
  hpp: ["header", "c++"],
  ipynb: ["jupyter", "json"],
  pyi: ["pyi"],
  tfvars: ["terraform"],
};

function hasTag({ name, filetype }: Target, tag: string): boolean {
  if (tag === "file" || tag === "text") return true;
  if (tag.endsWith("executable")) return (vim.uv.fs_access(name, "X")[0] === true) === (tag === "executable");
  const [main = ""] = string.match(filetype, "^[^.]*");
  return (TAGS_BY_EXTENSION[extensionOf(name)] ?? TAGS_BY_FILETYPE[main] ?? [main]).includes(tag);
}

function byTypes(hook: Data): Scope[] {
  const [all = [], any = [], none = []] = ["types", "types_or", "exclude_types"].map((key) =>
    stringsOf(valueAt(hook, key)),
  );
  if (all.length + any.length + none.length === 0) return [];
  const other: Miss = { kind: "other-type", reason: `keeps it to the types ${[...all, ...any].join(", ")}` };
  const excepted: Miss = { kind: "other-type", reason: `excludes the types ${none.join(", ")}` };
  return [
    (_path, target) => {
      const has = (tag: string) => hasTag(target, tag);
      if (none.some((each) => has(each))) return excepted;
      return all.every((each) => has(each)) && (any.length === 0 || any.some((each) => has(each))) ? undefined : other;
    },
  ];
}

/** An `exclude` that is no text is prek's glob, or a mistake. */
function regexAt(data: Data, key: string, scopes: (source: string) => Scope[]): Scope[] {
  const value = valueAt(data, key);
  if (typeof value === "object") return [unreadable(`${key} is not a regular expression`)];
  const source = stringOf(value);
  return source === undefined ? [] : scopes(source);
}

const exclusions = (data: Data) => regexAt(data, "exclude", (source) => exceptRegexes([source]));
const inclusions = (data: Data) => regexAt(data, "files", onlyRegex);

function usesOf(hook: Data, setting: Setting): Use[] {
  const language = stringOf(valueAt(hook, "language"));
  if (language === "pygrep" || language === "fail") return [];
  const args = stringsOf(valueAt(hook, "args")).flatMap((arg) => (arg.startsWith("-") ? splitFlag(arg) : [arg]));
  const commands = shellCommands(stringOf(valueAt(hook, "entry")) ?? "");
  commands[commands.length - 1]?.push(...args);
  const { uses } = readCommands(commands, setting);
  if (uses.length > 0) return uses;
  const id = stringOf(valueAt(hook, "id")) ?? "";
  const tools = toolsForHook(id);
  if (tools.length > 0) return tools.map((tool) => readArguments(tool, args, setting));
  // A hook whose flags choose the tool is known as a command.
  return id.includes("-") ? readCommands([[id, ...args]], setting).uses : [];
}

/** `-l 100` as one argument, which many programs take. */
function splitFlag(arg: string): string[] {
  const [flag, value] = string.match(arg, "^(%-[%w-]+) +(.*)$");
  return flag === undefined ? [arg] : [flag, value ?? ""];
}

export const preCommit: EvidenceSource = {
  rank: Rank.Run,
  files: [".pre-commit-config.yaml", ".pre-commit-config.yml", "prek.toml"],
  read: (folder, file) => {
    const config = dataIn(folder, file);
    const [excluded, included] = [exclusions(config), inclusions(config)];
    const hooks = itemsOf(valueAt(config, "repos")).flatMap((repo) => itemsOf(valueAt(repo, "hooks")));
    const uses = hooks.flatMap((hook) => {
      const stages = stringsOf(valueAt(hook, "stages"));
      if (stages.length > 0 && !stages.some((stage) => stage.endsWith("commit") || stage.endsWith("push"))) return [];
      const scopes = [...excluded, ...included, ...exclusions(hook), ...inclusions(hook), ...byTypes(hook)];
      return narrowed(usesOf(hook, { folder, style: "hook" }), scopes);
    });
    return { uses, vetoes: [{ scopes: excluded, yieldsToMention: true }] };
  },
};
