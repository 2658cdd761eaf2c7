-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/robocop", "format", "--no-cache", "<project>/.preen.001001001.sample.robot" },
          code = 0,
          stdout = "Reformatted <project>/.preen.001001001.sample.robot\n\n1 file reformatted, 0 files left unchanged.\n",
          wrote = {
            ["<project>/.preen.001001001.sample.robot"] = "*** Test Cases ***\nGreet\n    Log    яя😀\n"
          }
        } }
    },
    digest = "2c961044a36d",
    install = "pypi robotframework-robocop==9.1.2",
    version = "9.1.2"
  } }
