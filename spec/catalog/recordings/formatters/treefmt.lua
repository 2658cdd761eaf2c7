-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/treefmt", "--stdin", "sample.txt" },
          code = 0,
          stderr = "traversed 1 files\nemitted 1 files for processing\nformatted 1 files (0 changed) in 5ms\n",
          stdin = "яя😀 old\n",
          stdout = "яя😀 new\n"
        } }
    },
    digest = "1eefd19d7a07",
    install = "conda treefmt==2.4.1",
    version = "0.0.1"
  } }
