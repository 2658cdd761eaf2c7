import type { Formatter } from "../../model/formatter";
import { findMarker } from "../../project/markers";
import { matches } from "../../text/lines";
import { compute } from "../../tool/context";
import { rangeOffsets } from "../../tool/range-offsets";
import { readFile } from "../../util/files";
import type { Context, Marker } from "../../model/tool";
import { ignoreFile } from "./ignore-lists";
import { filetypeParts } from "../../util/filetypes";
import { SCRIPT_FILETYPES } from "./script-filetypes";

const SCRIPT_EXTENSIONS = ["js", "cjs", "mjs", "ts", "cts", "mts"];

export const PRETTIER_CONFIGS: Marker[] = [
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml", ...SCRIPT_EXTENSIONS].map((extension) => `.prettierrc.${extension}`),
  ...SCRIPT_EXTENSIONS.map((extension) => `prettier.config.${extension}`),
  // Options, or the name of a shared config; a version number there is only a dependency.
  { file: "package.json", pattern: '"prettier"%s*:%s*{' },
  { file: "package.json", pattern: '"prettier"%s*:%s*"[%a@./]' },
  { file: "package.yaml", pattern: "%f[^\n%z]prettier%s*:" },
];

export const PRETTIER_FILETYPES = [
  ...[...SCRIPT_FILETYPES, "vue", "html", "htmlangular", "handlebars"],
  ...["css", "scss", "less", "json", "jsonc", "json5", "yaml", "markdown", "mdx", "graphql"],
];

/** Prettier's range flags are right only for whole statements of a script, and needed only for part of a line. */
export function prettierRange(ctx: Context): string[] {
  const { start = [1, 0], end = [0, 0] } = ctx.range ?? {};
  const line = ctx.lines?.[start[0] - 1] ?? "";
  const isPart = matches(string.sub(line, 1, start[1]), "%S") || matches(string.sub(line, end[1] + 2), "%S");
  if (!matches(ctx.filetype, "^%a+script") || start[0] !== end[0] || start[1] === end[1] || !isPart) return [];
  // It counts as JavaScript strings do.
  const [first, last] = rangeOffsets(ctx, "utf16");
  return [`--range-start=${first}`, `--range-end=${last}`];
}

/** A plugin, or a config from elsewhere, which may name one. */
const PLUGIN_SIGNS = ["plugin", "require%(", "%f[%w]import%f[%W]", "^%s*[\"'@][^:]*$"];
const PLUGIN_PACKAGES: Marker[] = [
  { file: "package.json", pattern: "prettier%-plugin" },
  { file: "package.json", pattern: '"prettier"%s*:%s*"[%a@./]' },
];

/** Plugins remove unused imports, among other things. */
export function prettierChanges(self: Formatter, ctx: Context): "layout" | "content" {
  const config = self.default_config?.path ?? findMarker(ctx.dirname, PRETTIER_CONFIGS)?.path ?? "";
  const settings = [
    vim.endswith(config, "package.json") ? "" : readFile(config),
    vim.inspect(compute(self.args, self, ctx)),
  ];
  const hasPlugins = settings.some((text) => PLUGIN_SIGNS.some((sign) => matches(text ?? "", sign)));
  return hasPlugins || findMarker(ctx.dirname, PLUGIN_PACKAGES) !== undefined ? "content" : "layout";
}

export const PRETTIER_IGNORE = ignoreFile(".prettierignore", "--ignore-path");

const PARSERS: Record<string, string | undefined> = {
  handlebars: "glimmer",
  htmlangular: "angular",
  javascript: "babel",
  javascriptreact: "babel",
  // Its `jsonc` parser is missing from older versions, and this one keeps comments too.
  jsonc: "json",
  typescriptreact: "typescript",
};

/** Only Prettier knows which names its plugins and overrides cover, so the filetype counts once it has given up. */
export function parserByFiletype({ filetype }: Context, complaint: string): string[] | undefined {
  const known = filetypeParts(filetype).find((part) => PRETTIER_FILETYPES.includes(part));
  if (known === undefined || !complaint.includes("No parser could be inferred")) return undefined;
  return [`--parser=${PARSERS[known] ?? known}`];
}
