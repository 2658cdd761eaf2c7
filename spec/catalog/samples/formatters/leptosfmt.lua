return {
  install = { crates = { "leptosfmt@0.1.33" } },
  file = "sample.rs",
  input = 'fn main() {\n    view! { <div><p>"яя😀"</p><p>"b"</p></div> }\n}\n',
  expected = 'fn main() {\n    view! {\n        <div>\n            <p>"яя😀"</p>\n            <p>"b"</p>\n        </div>\n    }\n}\n',
  conformance = {
    command = "leptosfmt $PATH",
    config = { { ["leptosfmt.toml"] = "tab_spaces = 2\n" }, { ["leptosfmt.toml"] = "tab_spaces = 3\n" } },
    broken = { ["leptosfmt.toml"] = 'tab_spaces = "nope"\n' },
  },
}
