-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/leptosfmt", "--stdin" },
          code = 0,
          stdin = 'fn main() {\n    view! { <div><p>"яя😀"</p><p>"b"</p></div> }\n}\n',
          stdout = 'fn main() {\n    view! {\n        <div>\n            <p>"яя😀"</p>\n            <p>"b"</p>\n        </div>\n    }\n}\n'
        } }
    },
    digest = "f7abba22bae7",
    install = "crates leptosfmt@0.1.33",
    version = "0.1.33"
  } }
