-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/djlint", "--version" },
          code = 0,
          cwd = "<bin>",
          stdout = "djlint, version 1.49.9\n"
        }, {
          argv = { "<bin>/djlint", "--linter-output-format", "{line}:{code}: {message}", "--stdin-filename", "<project>/sample.html", "-" },
          code = 1,
          stdin = 'яя😀 <img src="a.png">\n',
          stdout = "1:4:H013: Img tag should have an alt attribute.\nLinted 1 file, found 1 error.\n"
        } }
    },
    digest = "4e5a44bfac68",
    install = "pypi djlint==1.49.9",
    version = "1.49.9"
  } }
