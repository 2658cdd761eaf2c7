-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "9ed0144b90b2",
    install = "bookworm shfmt",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "0bf45d913282",
    install = "forky shfmt",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    },
    takes = {
      ["ignore: list 1: a folder"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = ""
        }
      },
      ["ignore: list 1: above a package's config"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = ""
        }
      },
      ["ignore: list 1: an exact name"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = ""
        }
      },
      ["ignore: list 1: another file"] = {
        calls = { {
            argv = { "<bin>/shfmt", "-filename", "<project>/gen/sample.sh" },
            code = 0,
            stdin = 'if true;then\necho   "яя😀"\nfi\n',
            stdout = 'if true; then\n\techo "яя😀"\nfi\n'
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = 'if true; then\n\techo "яя😀"\nfi\n'
        }
      },
      ["ignore: list 1: in a package"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = ""
        }
      },
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/shfmt", "-filename", "<project>/sample.sh" },
            code = 0,
            stdin = 'if true;then\necho   "яя😀"\nfi\n',
            stdout = 'if true; then\n\techo "яя😀"\nfi\n'
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = 'if true; then\n\techo "яя😀"\nfi\n'
        }
      },
      ["syntax: an error"] = {
        calls = { {
            argv = { "<bin>/shfmt", "-filename", "<project>/sample.sh" },
            code = 1,
            stderr = "<project>/sample.sh:4:1: `)` can only be used to close a subshell\n",
            stdin = "if true;then\necho   \"яя😀\"\nfi\n)(}{ ][ \"'\n"
          } },
        run = {
          code = 1,
          stderr = "sample.sh:4:1: `)` can only be used to close a subshell\n",
          stdout = ""
        }
      }
    }
  } }
