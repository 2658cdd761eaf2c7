-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/phpcbf", "<temp>/preen-mirror.001001001<project>/sample.php" },
          code = 1,
          cwd = "<temp>/preen-mirror.001001001<project>",
          stdout = "\nPHPCBF RESULT SUMMARY\n----------------------------------------------------------------------\nFILE                                                  FIXED  REMAINING\n----------------------------------------------------------------------\nsample.php                                            3      0\n----------------------------------------------------------------------\nA TOTAL OF 3 ERRORS WERE FIXED IN 1 FILE\n----------------------------------------------------------------------\n\nTime: 391ms; Memory: 6MB\n\n\n",
          wrote = {
            ["<temp>/preen-mirror.001001001<project>/sample.php"] = '<?php\n\n$a = ["яя😀", true];\n'
          }
        } }
    },
    digest = "4ebe24e9a7ef",
    install = "bookworm php-codesniffer",
    version = "3.7.1"
  } }
