-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/svlint", "--oneline", "sample.sv" },
          code = 1,
          stdout = "\27[31mFail\27[34m\tsample.sv:1:26\27[37m\twire spare; endmodule\27[33m\thint: Replace `wire` or `reg` keywords with `logic`, `tri` and/or `var`.\27(B\27[m\n"
        } }
    },
    digest = "67cd47d73a27",
    install = "crates svlint@0.9.5",
    version = "0.9.5"
  } }
