-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/gleam", "format", "--stdin" },
          code = 0,
          stdin = 'pub fn main(){\n"яя😀"\n}\n',
          stdout = 'pub fn main() {\n  "яя😀"\n}\n'
        } }
    },
    digest = "72898f4bf233",
    install = "conda gleam==1.14.0",
    version = "1.14.0"
  } }
