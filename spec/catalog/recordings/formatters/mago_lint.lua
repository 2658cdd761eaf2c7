-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/mago", "lint", "--fix", "--format-after-fix", "<project>/.preen.001001001.sample.php" },
          code = 0,
          stderr = " INFO Successfully applied 1 fixes.\n",
          wrote = {
            ["<project>/.preen.001001001.sample.php"] = "<?php\n\ndeclare(strict_types=1);\n\nfunction f(): void\n{\n    echo 'яя😀';\n}\n"
          }
        } }
    },
    digest = "43afa2cf3927",
    install = "crates mago@1.29.0",
    version = "1.29.0"
  } }
