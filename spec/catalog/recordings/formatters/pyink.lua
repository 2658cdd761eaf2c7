-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/pyink", "--stdin-filename", "<project>/sample.py", "--quiet", "-" },
          code = 0,
          stdin = 'x=[ "яя😀",1 ]\n',
          stdout = 'x = ["яя😀", 1]\n'
        } }
    },
    digest = "3860a6722fa9",
    install = "pypi pyink==26.5.1",
    version = "26.5.1"
  } }
