-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mypy", "--show-column-numbers", "--show-error-end", "--hide-error-context", "--no-color-output", "--no-error-summary", "--no-pretty", "--junit-xml=", "<project>/sample.py" },
          code = 1,
          stdout = 'other.py:1:14:1:20: error: Incompatible types in assignment (expression has type "str", variable has type "int")  [assignment]\nsample.py:4:20:4:20: error: Name "missing" is not defined  [name-defined]\n'
        } }
    },
    digest = "b8aa864297da",
    install = "bookworm mypy",
    version = "1.0.1"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/mypy", "--show-column-numbers", "--show-error-end", "--hide-error-context", "--no-color-output", "--no-error-summary", "--no-pretty", "--junit-xml=", "<project>/sample.py" },
          code = 1,
          stdout = 'other.py:1:14:1:20: error: Incompatible types in assignment (expression has type "str", variable has type "int")  [assignment]\nsample.py:4:10:4:16: error: Name "missing" is not defined  [name-defined]\n'
        } }
    },
    digest = "ffc8baded063",
    install = "forky mypy",
    version = "2.4.0"
  } }
