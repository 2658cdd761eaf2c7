import { mainFiletype } from "../util/filetypes";

/** The root of the text's treesitter tree, or nothing where no parser for the filetype is installed. */
export function syntaxTree(text: string, filetype: string): vim.treesitter.Node | undefined {
  const main = mainFiletype(filetype);
  const language = vim.treesitter.language.get_lang(filetype) ?? vim.treesitter.language.get_lang(main) ?? main;
  const [ok, root] = pcall(() => vim.treesitter.get_string_parser(text, language).parse()[0]?.root());
  return ok ? root : undefined;
}
