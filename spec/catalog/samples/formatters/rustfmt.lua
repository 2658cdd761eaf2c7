return {
  install = { debian = { "rustfmt" }, suite = "forky" },
  file = "app/src/main.rs",
  files = {
    ["Cargo.toml"] = '[workspace]\nmembers = ["app"]\n\n[workspace.package]\nedition = "2015"\n',
    ["app/Cargo.toml"] = '[package]\nname = "app"\nedition.workspace = true\n',
    ["rustfmt.toml"] = "tab_spaces = 2\n",
  },
  -- `async` is a name only in the workspace's edition.
  input = 'fn main(){let async="яя😀";}\n',
  expected = 'fn main() {\n  let async = "яя😀";\n}\n',
  conformance = {
    command = "rustfmt $PATH",
    config = { { ["rustfmt.toml"] = "hard_tabs = true\n" }, { ["rustfmt.toml"] = "tab_spaces = 3\n" } },
    broken = { ["rustfmt.toml"] = 'tab_spaces = "nope"\n' },
    noisy = { ["rustfmt.toml"] = 'tab_spaces = 2\nverbose = "Verbose"\nemit_mode = "Diff"\n' },
    sibling = { input = "mod other;\nfn main(){}\n", files = { ["app/src/other.rs"] = "fn  f(){}\n" } },
  },
}
