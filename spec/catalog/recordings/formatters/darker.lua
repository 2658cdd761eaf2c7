-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/darker", "--quiet", "--no-color", "--stdout", "--stdin-filename", "<project>/sample.py", "-" },
          code = 0,
          stdin = 'x=[ "яя😀",1 ]\n',
          stdout = 'x = ["яя😀", 1]\n'
        } }
    },
    digest = "90f8a916d3bc",
    install = "pypi darker==3.0.0",
    version = "3.0.0"
  } }
