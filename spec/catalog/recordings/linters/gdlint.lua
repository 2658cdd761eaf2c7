-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/gdlint", "<project>/sample.gd" },
          code = 1,
          stderr = '<project>/sample.gd:1: Error: Class-scope variable name "BadName" is not valid (class-variable-name)\nFailure: 1 problem found\n'
        } }
    },
    digest = "aaa41afcb735",
    install = "pypi gdtoolkit==4.5.0",
    version = "4.5.0"
  } }
