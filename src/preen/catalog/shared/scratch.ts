/** A folder for what a compiler insists on writing. It lies in Neovim's temporary folder, which goes when Neovim exits. */
export function scratchFolder(tool: string): string {
  const folder = vim.fs.joinpath(vim.fs.dirname(vim.fn.tempname()), `preen-${tool}`);
  vim.fn.mkdir(folder, "p");
  return folder;
}

/** Never the null device: some tools delete their output after an error. */
export function scratchPath(tool: string): string {
  return vim.fs.joinpath(scratchFolder(tool), "output");
}
