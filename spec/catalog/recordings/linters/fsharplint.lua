-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/dotnet-fsharplint", "--format", "msbuild", "lint", "<project>/Sample.fs" },
          code = 255,
          stdout = "========== Linting <project>/Sample.fs ==========\n<project>/Sample.fs(3,16,3,24):FSharpLint warning FL0065: `not true` might be able to be refactored into `false`.========== Finished: 1 warnings ==========\n========== Summary: 1 warnings ==========\n"
        } }
    },
    digest = "67a50f8ea7b8",
    install = "conda fsharplint==0.26.8",
    version = "1.0.0"
  } }
