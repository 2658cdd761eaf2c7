import type { BuiltinLinter } from "../../model/linter";

export default {
  meta: {
    description: "Lints the code blocks that treesitter finds, each with its own language's linters.",
    url: "https://neovim.io/doc/user/treesitter.html#treesitter-language-injections",
    filetypes: ["*"],
  },
  options: {
    ignore_errors: false,
    ignore_codes: [],
    lang_to_ft: { bash: "sh", dash: "sh", ksh: "sh", shell: "sh" },
    lang_to_ext: {},
    lang_to_linters: {},
  },
  ignore_lists: "host",
  executes_code: false,
  positions: { unit: "byte" },
  condition: (_self, { filetype }) => lazy<typeof import("../../document/syntax-tree")>().hasParser(filetype),
  lint: (self, ctx, lines) => lazy<typeof import("../../lint/injected")>().lintInjected(ctx, lines, self),
} satisfies BuiltinLinter;
