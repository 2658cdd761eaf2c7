-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pyproject-fmt", "-" },
          code = 1,
          stdin = '[project]\ndescription="яя😀"\nname="a"\n',
          stdout = '[project]\nname = "a"\ndescription = "яя😀"\nclassifiers = [\n  "Programming Language :: Python :: 3 :: Only",\n  "Programming Language :: Python :: 3.11",\n  "Programming Language :: Python :: 3.12",\n  "Programming Language :: Python :: 3.13",\n  "Programming Language :: Python :: 3.14",\n  "Programming Language :: Python :: 3.15",\n]\n'
        } }
    },
    digest = "fcf712c0546a",
    install = "pypi pyproject-fmt==2.30.3",
    version = "2.30.3"
  } }
