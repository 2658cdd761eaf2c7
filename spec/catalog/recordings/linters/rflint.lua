-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/rflint", "--format", "{filename}:{severity}:{linenumber}:{char}:{message}", "<project>/sample.robot" },
          code = 1,
          stdout = "+ <project>/sample.robot\n<project>/sample.robot:W:3:100:Line is too long (exceeds 100 characters)\n<project>/sample.robot:W:1:0:No suite documentation\n<project>/sample.robot:E:3:0:No testcase documentation\n<project>/sample.robot:W:2:0:Too few steps (1) in test case\n"
        } }
    },
    digest = "c8f8eafd4774",
    install = "pypi robotframework-lint==1.1",
    version = "1.1"
  } }
