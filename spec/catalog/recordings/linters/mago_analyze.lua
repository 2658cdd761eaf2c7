-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mago", "--colors=never", "analyze", "--reporting-format=short", "<project>/sample.php" },
          code = 1,
          stdout = "sample.php:2:13: error[undefined-variable]: Undefined variable: `$missing`.\nsample.php:2:13: error[mixed-argument]: The second value for `echo` is too general.\nerror: found 2 issues: 2 error(s)\n"
        } }
    },
    digest = "2cfbabdbf86f",
    install = "crates mago@1.29.0",
    version = "1.29.0"
  } }
