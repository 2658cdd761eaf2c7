-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mix", "compile", "--all-warnings" },
          code = 0,
          stderr = '    warning: variable "spare" is unused (if the variable is not meant to be used, prefix it with an underscore)\n    │\n  2 │   def f("яя😀", spare), do: 1\n    │                ~~~~~\n    │\n    └─ lib/sample.ex:2:16: Sample.f/2\n\n',
          stdout = "Compiling 1 file (.ex)\nGenerated sample app\n"
        } }
    },
    digest = "e1bead66a405",
    install = "trixie elixir",
    version = "1.18.3"
  } }
