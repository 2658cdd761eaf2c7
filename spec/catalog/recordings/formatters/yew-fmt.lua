-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/yew-fmt", "--emit=stdout", "--edition=2021" },
          code = 0,
          stdin = 'fn main(){html!{<div><p>{"яя😀"}</p><p>{"b"}</p></div>}}\n',
          stdout = 'fn main() {\n    html! {\n        <div>\n            <p>{ "яя😀" }</p>\n            <p>{ "b" }</p>\n        </div>\n    }\n}\n'
        } }
    },
    digest = "b05f62f44eed",
    install = "crates yew-fmt@0.6.3",
    version = "0.6.3"
  } }
