return {
  install = { debian = { "rust-clippy", "cargo" }, suite = "forky" },
  file = "src/lib.rs",
  files = { ["Cargo.toml"] = '[package]\nname = "sample"\nversion = "0.1.0"\nedition = "2021"\n' },
  input = 'pub fn f() {\n\tprint!("яя😀"); let spare = 1;\n}\n',
  findings = {
    {
      line = 2,
      code = "unused_variables",
      text = "spare",
      severity = "WARN",
      fixed = 'pub fn f() {\n\tprint!("яя😀"); let _spare = 1;\n}\n',
    },
  },
  conformance = {
    command = "cargo check --message-format=json",
    config = {
      ["Cargo.toml"] = '[package]\nname = "sample"\nversion = "0.1.0"\nedition = "2021"\n[lints.rust]\nunused_variables = "deny"\n',
    },
    sibling = {
      input = "mod near;\npub fn f() -> bool {\n    near::COUNT\n}\n",
      files = { ["src/near.rs"] = "pub const COUNT: u8 = 1;\n" },
    },
  },
}
