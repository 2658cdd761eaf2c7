-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "18fae2989e37",
    install = "npm cspell@9.8.0",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      noisy = "passed",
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
          code = 1,
          stderr = "",
          stdout = "pkg/cspell.json:1:18 - Forbidden word (fine)\n"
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
            argv = { "<bin>/cspell", "lint", "--no-color", "--no-progress", "--no-summary", "--reporter=default", "stdin://<project>/gen/sample.txt" },
            code = 1,
            stdin = "fine\n\tяя😀 they recieve it\n",
            stdout = "gen/sample.txt:2:12 - Unknown word (recieve) fix: (receive)\n"
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = "gen/sample.txt:2:12 - Unknown word (recieve) fix: (receive)\n"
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
      ["ignore: list 2: a folder"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "",
          stdout = ""
        }
      },
      ["ignore: list 2: an exact name"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "",
          stdout = ""
        }
      },
      ["ignore: list 3: a folder"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = ""
        }
      },
      ["ignore: list 3: an exact name"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = ""
        }
      },
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/cspell", "lint", "--no-color", "--no-progress", "--no-summary", "--reporter=default", "stdin://<project>/sample.txt" },
            code = 1,
            stdin = "fine\n\tяя😀 they recieve it\n",
            stdout = "sample.txt:2:12 - Unknown word (recieve) fix: (receive)\n"
          } },
        run = {
          code = 1,
          stderr = "",
          stdout = "sample.txt:2:12 - Unknown word (recieve) fix: (receive)\n"
        }
      }
    }
  } }
