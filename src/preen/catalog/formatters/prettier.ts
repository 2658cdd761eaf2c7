import type { BuiltinFormatter, Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { extensionOf } from "../../util/paths";
import { NODE_BIN } from "../shared/local-dirs";
import {
  PRETTIER_CONFIGS,
  PRETTIER_FILETYPES,
  prettierChanges,
  prettierRange,
  parserByFiletype,
  PRETTIER_IGNORE,
} from "../shared/prettier";
import { packageKey } from "../shared/code-signs";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";
import { PRETTIER_EMPTY_RANGES } from "../shared/prettier-overrides";

type Parsers = Record<string, string | undefined> | undefined;

function args({ options }: Formatter, { filetype, filename }: Context): string[] {
  const parser =
    (options?.ft_parsers as Parsers)?.[filetype] ?? (options?.ext_parsers as Parsers)?.[extensionOf(filename)];
  return [...(parser === undefined ? [] : ["--parser", parser]), "--stdin-filepath", "$FILENAME"];
}

export default {
  meta: {
    description: "Formats JavaScript, TypeScript, CSS, HTML, JSON, YAML, Markdown and more.",
    url: "https://prettier.io/",
    install: "npm install -g prettier",
    filetypes: PRETTIER_FILETYPES,
  },
  command: "prettier",
  args,
  range_args: (self, ctx) => [...args(self, ctx), ...prettierRange(ctx)],
  in_place_flags: { "--stdin-filepath": ["--write"] },
  options: { ft_parsers: {}, ext_parsers: {} },
  local_dirs: NODE_BIN,
  root_markers: [...PRETTIER_CONFIGS, ".prettierignore"],
  default_config: { flag: "--config", names: PRETTIER_CONFIGS },
  ignore_lists: [PRETTIER_IGNORE, PRETTIER_EMPTY_RANGES],
  retry_args: parserByFiletype,
  // Even a JSON config can name a plugin or a shared config.
  executes_code: [...PRETTIER_CONFIGS, packageKey("prettier"), { file: "package.yaml", pattern: "prettier" }],
  side_effect_free: true,
  changes: prettierChanges,
  paths: {
    instead_of: ["--stdin-filepath", "$FILENAME"],
    args: ["--list-different"],
    changed: ["^([^%[].*)$"],
    write_args: ["--write"],
  },
  auto: {
    order: 1,
    filetypes: [
      ...SCRIPT_FILETYPES,
      "vue",
      "svelte",
      "astro",
      "html",
      "htmlangular",
      "css",
      "scss",
      "less",
      "json",
      "jsonc",
      "json5",
      "yaml",
      "markdown",
      "mdx",
      "graphql",
    ],
    commands: ["prettier", "pretty-quick"],
    configs: [".prettierrc", ".prettierrc.*", "prettier.config.*", { file: "package.json", key: "prettier" }],
    packages: ["npm:prettier"],
    needs: [
      { file: "package.json", pattern: "prettier%-plugin%-svelte", filetypes: ["svelte"] },
      { file: ".prettierrc", pattern: "prettier%-plugin%-svelte", filetypes: ["svelte"] },
      { file: ".prettierrc.*", pattern: "prettier%-plugin%-svelte", filetypes: ["svelte"] },
      { file: "prettier.config.*", pattern: "prettier%-plugin%-svelte", filetypes: ["svelte"] },
      { file: "package.json", pattern: "prettier%-plugin%-astro", filetypes: ["astro"] },
      { file: ".prettierrc", pattern: "prettier%-plugin%-astro", filetypes: ["astro"] },
      { file: ".prettierrc.*", pattern: "prettier%-plugin%-astro", filetypes: ["astro"] },
      { file: "prettier.config.*", pattern: "prettier%-plugin%-astro", filetypes: ["astro"] },
    ],
    flags: {
      switches: [
        "--single-quote",
        "--jsx-single-quote",
        "--no-semi",
        "--use-tabs",
        "--no-bracket-spacing",
        "--bracket-same-line",
        "--no-config",
        "--no-editorconfig",
      ],
      values: [
        "--print-width",
        "--tab-width",
        "--trailing-comma",
        "--prose-wrap",
        "--arrow-parens",
        "--quote-props",
        "--end-of-line",
      ],
      files: ["--config", "--plugin"],
      ignore_files: ["--ignore-path"],
    },
  },
} satisfies BuiltinFormatter;
