-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/vale", "--help" },
          code = 0,
          cwd = "<bin>",
          stdout = "vale - A command-line linter for prose.\n\nUsage:\tvale [options] [input...]\n\tvale myfile.md myfile1.md mydir1\n\tvale --output=JSON [input...]\n\nVale is a syntax-aware linter for prose built with speed and extensibility in\nmind. It supports Markdown, AsciiDoc, reStructuredText, HTML, and more.\n\nTo get started, you'll need a configuration file (.vale.ini):\n\nExample:\n\n\tMinAlertLevel = suggestion\n\n\t[*]\n\tBasedOnStyles = Vale\n\nSee https://vale.sh for more setup information.\n\nFlags:\n\n --config         A file path (--config='some/file/path/.vale.ini').    \n --output         An output style (\"line\", \"JSON\", or a template file). \n --minAlertLevel  The minimum level to display (--minAlertLevel=error). \n --glob           A glob pattern (--glob='*.{md,txt}').                 \n --filter         An expression to filter rules by.                     \n -h, --help       Print this help message.                              \n -v, --version    Print the current version.                            \n\n\nMore flags:\n\n --ext             An extension to associate with stdin (--ext=.md).             \n --ignore-syntax   Lint all files line-by-line.                                  \n --no-color        Don't colorize CLI output.                                    \n --no-exit         Don't return a nonzero exit code on errors.                   \n --no-global       Don't load the global configuration.                          \n --no-wrap         Don't wrap CLI output.                                        \n --path            A file path to associate with stdin (--path=docs/example.md). \n --plain-progress  Log each step instead of drawing a progress bar.              \n\n\nCommands:\n\n ls-config   Print the current configuration to stdout.             \n ls-dirs     Print the default configuration directories to stdout. \n ls-metrics  Print the given file's internal metrics to stdout.     \n ls-vars     Print the supported environment variables to stdout.   \n sync        Download and install external configuration sources.   \n\nRun vale <command> --help for a command's own help.\n\n"
        }, {
          argv = { "<bin>/vale", "--no-exit", "--output", "JSON", "--ext", ".md", "--path", "sample.md" },
          code = 0,
          stdin = "# Title\n\nяя😀 we utilize it\n",
          stdout = "{\n  \"sample.md\": [\n    {\n      \"Action\": {\n        \"Name\": \"replace\",\n        \"Params\": [\n          \"use\"\n        ]\n      },\n      \"Suggestions\": [\n        \"use\"\n      ],\n      \"Span\": [\n        8,\n        14\n      ],\n      \"Check\": \"House.Plain\",\n      \"Description\": \"\",\n      \"Link\": \"\",\n      \"Message\": \"Prefer ''use''.\",\n      \"Severity\": \"suggestion\",\n      \"Match\": \"utilize\",\n      \"Line\": 3\n    }\n  ]\n}\n"
        } }
    },
    digest = "395e1d56d147",
    install = "go github.com/vale-cli/vale/v3/cmd/vale@v3.21.0",
    version = "3.21.0"
  } }
