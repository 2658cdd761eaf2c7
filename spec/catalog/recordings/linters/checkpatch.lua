-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/checkpatch.pl", "--no-tree", "--strict", "--terse", "--file", "sample.c" },
          code = 1,
          stdout = "sample.c:2: WARNING: Use of volatile is usually wrong: see Documentation/process/volatile-considered-harmful.rst\nsample.c:3: WARNING: Consider removing the code enclosed by this #if 0 and its #endif\ntotal: 0 errors, 2 warnings, 0 checks, 4 lines checked\n"
        } }
    },
    digest = "b902c02fb7b6",
    install = "bookworm linux-source-6.1",
    version = "0.32"
  } }
