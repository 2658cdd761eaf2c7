return {
  install = { debian = { "rust-clippy", "cargo" }, suite = "forky" },
  version = { "cargo", "clippy", "--version" },
  file = "src/lib.rs",
  files = { ["Cargo.toml"] = '[package]\nname = "sample"\nversion = "0.1.0"\nedition = "2021"\n' },
  input = 'pub fn f(items: &[u8]) -> (&str, bool) {\n\t("яя😀", items.len() == 0)\n}\n',
  findings = {
    {
      line = 2,
      code = "clippy::len_zero",
      text = "items.len() == 0",
      severity = "WARN",
      fixed = 'pub fn f(items: &[u8]) -> (&str, bool) {\n\t("яя😀", items.is_empty())\n}\n',
    },
  },
  conformance = {
    command = "cargo clippy --message-format=json",
    config = { ["clippy.toml"] = "too-many-arguments-threshold = 0\n" },
    broken = { ["clippy.toml"] = "nope = 1\n" },
    sibling = {
      input = "mod near;\npub fn f() -> bool { near::g().len() == 0 }\n",
      files = { ["src/near.rs"] = "pub fn g() -> Vec<u8> { return vec![]; }\n" },
    },
  },
}
