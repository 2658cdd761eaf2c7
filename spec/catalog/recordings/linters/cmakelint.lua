-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/cmakelint", "--quiet", "<project>/CMakeLists.txt" },
          code = 1,
          stderr = "Total Errors: 1\n",
          stdout = "<project>/CMakeLists.txt:2: Tab found; please use spaces [whitespace/tabs]\n"
        } }
    },
    digest = "14a70aa7e93f",
    install = "pypi cmakelint==1.4.3",
    version = "1.4.3"
  } }
