return {
  install = { crates = { "yew-fmt@0.6.3" }, debian = { "rustfmt" }, suite = "forky" },
  file = "sample.rs",
  input = 'fn main(){html!{<div><p>{"яя😀"}</p><p>{"b"}</p></div>}}\n',
  expected = 'fn main() {\n    html! {\n        <div>\n            <p>{ "яя😀" }</p>\n            <p>{ "b" }</p>\n        </div>\n    }\n}\n',
  conformance = {
    command = "yew-fmt $PATH",
    config = { { ["rustfmt.toml"] = "tab_spaces = 2\n" }, { ["rustfmt.toml"] = "tab_spaces = 3\n" } },
    broken = { ["rustfmt.toml"] = 'tab_spaces = "nope"\n' },
    noisy = { ["rustfmt.toml"] = 'verbose = "Verbose"\nemit_mode = "Diff"\n' },
  },
}
