-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/robocop", "--help" },
          code = 0,
          cwd = "<bin>",
          stdout = "                                                                                \n Usage: robocop [OPTIONS] COMMAND [ARGS]...                                     \n                                                                                \n Static code analysis tool (linter) and code formatter for Robot Framework.     \n Full documentation available at https://robocop.dev.                           \n                                                                                \n╭─ Options ────────────────────────────────────────────────────────────────────╮\n│ --version                     <bool>  Show the version and exit.             │\n│ --install-completion          <bool>  Install completion for the current     │\n│                                       shell.                                 │\n│ --show-completion             <bool>  Show completion for the current shell, │\n│                                       to copy it or customize the            │\n│                                       installation.                          │\n│ --help                -h      <bool>  Show this message and exit.            │\n╰──────────────────────────────────────────────────────────────────────────────╯\n╭─ Commands ───────────────────────────────────────────────────────────────────╮\n│ check    Lint Robot Framework files.                                         │\n│ format   Format Robot Framework files.                                       │\n│ list     List available rules, reports, formatters or plugins.               │\n│ docs     Print formatter, rule or report documentation.                      │\n│ migrate  Migrate Robocop and Robotidy old configuration files to the new     │\n│          format supported by the Robocop 6.0.                                │\n│ config   Manage Robocop configuration files.                                 │\n╰──────────────────────────────────────────────────────────────────────────────╯\n\n"
        }, {
          argv = { "<bin>/robocop", "check", "--force-exclude", "--configure", "print_issues.output_format=simple", "--issue-format", "{source}:{line}:{col}:{end_line}:{end_col}:{severity}:{rule_id}:{desc}", "<project>/sample.robot" },
          code = 1,
          stdout = "sample.robot:1:1:1:1:W:DOC03:Missing documentation in suite\nsample.robot:2:1:2:6:W:DOC02:Missing documentation in 'Greet' test case\nsample.robot:3:5:3:19:W:DEPR08:'Run Keyword If' is deprecated, use 'IF' instead\nsample.robot:3:32:3:35:W:NAME18:Keyword name 'log' does not follow case convention\n\nFound 4 issues.\n"
        } }
    },
    digest = "e093f1eaa2d7",
    install = "pypi robotframework-robocop==9.1.2",
    version = "9.1.2"
  } }
