-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/djlint", "--version" },
          code = 0,
          cwd = "<bin>",
          stdout = "djlint, version 1.49.9\n"
        }, {
          argv = { "<bin>/djlint", "--reformat", "--stdin-filename", "<project>/sample.html", "-" },
          code = 0,
          stdin = "<div>\n<p>яя😀</p>\n</div>\n",
          stdout = "<div>\n    <p>яя😀</p>\n</div>\n"
        } }
    },
    digest = "f477b1b41897",
    install = "pypi djlint==1.49.9",
    version = "1.49.9"
  } }
