-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/mago", "--colors=never", "lint", "--reporting-format=short", "<project>/sample.php" },
          code = 0,
          stdout = "sample.php:1:1: warning[strict-types]: Missing `declare(strict_types=1);` statement at the beginning of the file.\nsample.php:2:13: help[lowercase-keyword]: Keyword `TRUE` should be in lowercase.\nwarning: found 2 issues: 1 warning(s), 1 help message(s)\n"
        } }
    },
    digest = "a793fa795f4c",
    install = "crates mago@1.29.0",
    version = "1.29.0"
  } }
