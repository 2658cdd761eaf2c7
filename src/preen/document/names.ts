import { contains } from "../text/lines";
import { isDirectory } from "../util/files";
import { absolutePath, extensionOf } from "../util/paths";

/** Where a filetype or treesitter language is not its own file extension. */
const EXTENSIONS: Record<string, string | undefined> = {
  bash: "sh",
  c_sharp: "cs",
  elixir: "exs",
  erlang: "erl",
  haskell: "hs",
  javascript: "js",
  javascriptreact: "jsx",
  julia: "jl",
  kotlin: "kt",
  latex: "tex",
  markdown: "md",
  ocaml: "ml",
  perl: "pl",
  python: "py",
  ruby: "rb",
  rust: "rs",
  teal: "tl",
  terraform: "tf",
  text: "txt",
  typescript: "ts",
  typescriptreact: "tsx",
};

export function extensionFor(filetype: string): string {
  const main = string.match(filetype, "^[%w_-]+")[0] ?? "text";
  return EXTENSIONS[main] ?? main;
}

/** The file that the buffer shows, unless it is unnamed or has a URL for a name. */
export function fileOf(buf: number): string | undefined {
  const name = vim.api.nvim_buf_get_name(buf);
  return name === "" || contains(name, "://") ? undefined : absolutePath(name, vim.fn.getcwd());
}

/** The name that tools are told for a buffer without a file. Rules go by a URL's base name, so that is kept. */
export function standInName(url: string, filetype: string): string {
  // A revision of a file, as git plugins name it, has its config where the file is.
  const [worktree, tracked] = string.match(url, "://(/.-)/%.git/+[^/]+/(.+)$");
  const isRevision = worktree !== undefined && isDirectory(worktree);
  const given = isRevision
    ? (tracked ?? "")
    : (string.match(url, "://[^?]*/([^/?]+)%f[?%z]")[0] ?? string.match(url, "://([^/?]+)$")[0]);
  const folder = isRevision ? worktree : vim.fn.getcwd();
  const name = given === undefined || given === "." || given === ".." ? "unnamed" : given;
  const speaks =
    extensionOf(name) !== "" || (name !== "unnamed" && vim.filetype.match({ filename: name }) !== undefined);
  return absolutePath(speaks ? name : `${name}.${extensionFor(filetype)}`, folder);
}
