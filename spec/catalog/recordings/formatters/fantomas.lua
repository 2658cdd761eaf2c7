-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/fantomas", "<project>/.preen.001001001.Sample.fs" },
          code = 0,
          stdout = ".preen.001001001.Sample.fs was formatted.\n",
          wrote = {
            ["<project>/.preen.001001001.Sample.fs"] = 'module Sample\n\nlet a () =\n    printfn "яя😀"\n    1\n'
          }
        } }
    },
    digest = "f0dfab4b1e8d",
    install = "conda fantomas==7.0.3",
    version = "7.0.3"
  } }
