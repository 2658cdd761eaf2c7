-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/pydoclint", "--quiet", "--show-filenames-in-every-violation-message=true", "--auto-regenerate-baseline=false", "<project>/sample.py" },
          code = 1,
          stderr = "<project>/sample.py:2: DOC103: Function `f`: Docstring arguments are different from function arguments. (Or could be other formatting issues: https://jsh9.github.io/pydoclint/violation_codes.html#notes-on-doc103 ). Arguments in the function signature but not in the docstring: [a: int]. Arguments in the docstring but not in the function signature: [b: int].\n"
        } }
    },
    digest = "cbca91c3c59f",
    install = "pypi pydoclint==0.12.0",
    version = "0.12.0"
  } }
