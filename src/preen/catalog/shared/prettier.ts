import { rangeOffsets } from "../../tool/range-offsets";
import type { Context, Marker } from "../../model/tool";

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
  ...["javascript", "javascriptreact", "typescript", "typescriptreact", "vue", "html", "htmlangular", "handlebars"],
  ...["css", "scss", "less", "json", "jsonc", "json5", "yaml", "markdown", "mdx", "graphql"],
];

/** Prettier counts as JavaScript strings do. */
export function prettierRange(ctx: Context): string[] {
  const [start, end] = rangeOffsets(ctx, "utf16");
  return [`--range-start=${start}`, `--range-end=${end}`];
}
