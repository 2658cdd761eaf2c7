import type { BuiltinFormatter, Formatter } from "../../model/formatter";
import type { Context } from "../../model/tool";
import { extensionOf } from "../../util/paths";
import { NODE_BIN } from "../shared/local-dirs";
import { ownPaths } from "../shared/ignore-lists";
import { DENO_PROJECT_KEYS } from "../shared/deno";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

const EXTENSIONS: Record<string, string> = {
  astro: "astro",
  css: "css",
  html: "html",
  javascript: "js",
  javascriptreact: "jsx",
  json: "json",
  jsonc: "jsonc",
  less: "less",
  markdown: "md",
  scss: "scss",
  sql: "sql",
  svelte: "svelte",
  typescript: "ts",
  typescriptreact: "tsx",
  vue: "vue",
  yaml: "yaml",
};

/** Without its flag, deno hands such a language back unformatted. */
const UNSTABLE_FLAGS: Record<string, string> = {
  astro: "--unstable-component",
  sql: "--unstable-sql",
  svelte: "--unstable-component",
  vue: "--unstable-component",
};

function args(_self: Formatter, { filetype, filename }: Context): string[] {
  const extension = EXTENSIONS[filetype] ?? extensionOf(filename);
  const flag = UNSTABLE_FLAGS[extension];
  return ["fmt", "-", "--ext", extension, ...(flag === undefined ? [] : [flag])];
}

export default {
  meta: {
    description: "Formats JavaScript, TypeScript, JSON, Markdown and other web languages.",
    url: "https://docs.deno.com/runtime/reference/cli/fmt/",
    install: "npm install -g deno",
    filetypes: Object.keys(EXTENSIONS).sort(),
  },
  command: "deno",
  args,
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: ["deno.json", "deno.jsonc"] },
  ignore_lists: [
    {
      files: ["deno.json", "deno.jsonc"],
      keys: ["exclude", "fmt.exclude"],
      syntax: "glob",
      unless_flags: ["--no-config"],
    },
    ownPaths(["deno.json", "deno.jsonc"], ["fmt.include"]),
  ],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  paths: { instead_of: ["-"], args: ["--check"], changed: ["^from (.+):$"], write_args: [] },
  auto: {
    filetypes: [...SCRIPT_FILETYPES, "json", "jsonc", "markdown", "css", "scss", "less", "html", "yaml"],
    order: 2,
    commands: ["deno fmt"],
    hooks: ["deno-fmt", "deno"],
    configs: [{ file: "deno.*", key: "fmt" }],
    hints: [{ file: "deno.*", key: DENO_PROJECT_KEYS, filetypes: [...SCRIPT_FILETYPES, "json", "jsonc", "css"] }],
    flags: {
      switches: ["--single-quote", "--use-tabs", "--no-semicolons"],
      values: ["--line-width", "--indent-width", "--prose-wrap"],
      excludes: ["--ignore"],
    },
  },
} satisfies BuiltinFormatter;
