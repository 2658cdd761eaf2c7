-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/sqruff", "--help" },
          code = 0,
          cwd = "<bin>",
          stdout = "sqruff is a sql formatter and linter\n\nUsage: sqruff [OPTIONS] <COMMAND>\n\nCommands:\n  lint        Lint SQL files via passing a list of files or using stdin\n  fix         Fix SQL files via passing a list of files or using stdin\n  lsp         Run an LSP server\n  info        Print information about sqruff and the current environment\n  rules       Explain the available rules\n  dialects    List available dialects\n  templaters  List available templaters\n  parse       Parse SQL and output the concrete syntax tree (CST)\n  help        Print this message or the help of the given subcommand(s)\n\nOptions:\n  -n, --nocolor\n          Output without ANSI color codes\n      --color\n          Force color output, even when redirected or NO_COLOR is set\n      --config <CONFIG>\n          Additional configuration file whose settings override discovered configuration\n      --ignore-local-config\n          Ignore discovered global and project configuration files. Still load --config\n      --dialect <DIALECT>\n          Override the dialect (e.g., bigquery, clickhouse, ansi)\n      --library-path <LIBRARY_PATH>\n          Override the `library_path` value for the jinja templater. Set this to 'none' to disable it entirely. This overrides any values set by users in configuration files or inline directives\n      --stdin-filename <STDIN_FILENAME>\n          Load configuration for stdin as if it came from this file\n      --parsing-errors\n          Show parse errors\n      --disable-noqa-except <DISABLE_NOQA_EXCEPT>\n          Ignore all but the listed rules in inline `noqa` comments\n      --disable-noqa\n          Disable all inline `noqa` comments\n  -h, --help\n          Print help\n  -V, --version\n          Print version\n"
        }, {
          argv = { "<bin>/sqruff", "fix", "--stdin-filename", "<project>/sample.sql", "-" },
          code = 0,
          stderr = '== [<string>] FAIL\nL:   1 | P:  13 | LT01 | Expected only single space before "as". Found "  ".\n                       | [layout.spacing]\nL:   1 | P:  20 | CP01 | Keywords must be consistently lower case.\n                       | [capitalisation.keywords]\n',
          stdin = "select 'яя😀'  as a FROM t\n",
          stdout = "select 'яя😀' as a from t\n"
        } }
    },
    digest = "cabe7bbfa5cc",
    install = "pypi sqruff==0.44.0",
    version = "0.44.0"
  } }
