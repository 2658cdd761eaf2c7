-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/mojo", "format", "-q", "<project>/.preen.001001001.sample.mojo" },
          code = 0,
          wrote = {
            ["<project>/.preen.001001001.sample.mojo"] = 'def main():\n    print("яя😀", 1)\n'
          }
        } }
    },
    digest = "2ba05efb912a",
    install = "pypi mojo==1.2.0",
    version = "1.2.0"
  } }
