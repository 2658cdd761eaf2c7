import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats the code blocks that treesitter finds, each with its own language's formatters.",
    url: "https://neovim.io/doc/user/treesitter.html#treesitter-language-injections",
    filetypes: ["*"],
  },
  options: { ignore_errors: false, lang_to_ft: { bash: "sh" }, lang_to_ext: {}, lang_to_formatters: {} },
  ignore_lists: "host",
  executes_code: false,
  condition: (_self, { filetype }) => lazy<typeof import("../../document/syntax-tree")>().hasParser(filetype),
  format: (self, ctx, lines, callback) => {
    const { formatInjected } = lazy<typeof import("../../format/injected")>();
    const result = formatInjected(ctx, lines, self.options ?? {});
    callback(result.failure, result.lines, true);
  },
  changes: "content",
} satisfies BuiltinFormatter;
