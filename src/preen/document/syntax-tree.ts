import { mainFiletype } from "../util/filetypes";

export function languageOf(filetype: string): string {
  const main = mainFiletype(filetype);
  return vim.treesitter.language.get_lang(filetype) ?? vim.treesitter.language.get_lang(main) ?? main;
}

export function hasParser(filetype: string): boolean {
  return pcall(vim.treesitter.get_string_parser, "", languageOf(filetype))[0];
}

/** The root of the text's treesitter tree, or nothing where no parser for the filetype is installed. */
export function syntaxTree(text: string, filetype: string): vim.treesitter.Node | undefined {
  const [ok, root] = pcall(() => vim.treesitter.get_string_parser(text, languageOf(filetype)).parse()[0]?.root());
  return ok ? root : undefined;
}
