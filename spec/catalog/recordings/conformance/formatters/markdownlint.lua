-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "5596d06c6f93",
    install = "npm markdownlint-cli@0.45.0",
    rows = {
      broken = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    },
    takes = {
      ["ignore: list 1: a folder"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = 'Usage: markdownlint [options] [files|directories|globs...]\n\nMarkdownLint Command Line Interface\n\nArguments:\n  files|directories|globs                    files, directories, and/or globs to lint\n\nOptions:\n  -V, --version                              output the version number\n  -c, --config <configFile>                  configuration file (JSON, JSONC, JS, YAML, or TOML)\n  --configPointer <pointer>                  JSON Pointer to object within configuration file (default: "")\n  -d, --dot                                  include files/folders with a dot (for example `.github`)\n  -f, --fix                                  fix basic errors (does not work with STDIN)\n  -i, --ignore <file|directory|glob>         file(s) to ignore/exclude (default: [])\n  -j, --json                                 write issues in json format\n  -o, --output <outputFile>                  write issues to file (no console)\n  -p, --ignore-path <file>                   path to file with ignore pattern(s)\n  -q, --quiet                                do not write issues to STDOUT\n  -r, --rules <file|directory|glob|package>  include custom rule files (default: [])\n  -s, --stdin                                read from STDIN (does not work with files)\n  --enable <rules...>                        Enable certain rules, e.g. --enable MD013 MD041 --\n  --disable <rules...>                       Disable certain rules, e.g. --disable MD013 MD041 --\n  -h, --help                                 display help for command\n'
        }
      },
      ["ignore: list 1: above a package's config"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = 'Usage: markdownlint [options] [files|directories|globs...]\n\nMarkdownLint Command Line Interface\n\nArguments:\n  files|directories|globs                    files, directories, and/or globs to lint\n\nOptions:\n  -V, --version                              output the version number\n  -c, --config <configFile>                  configuration file (JSON, JSONC, JS, YAML, or TOML)\n  --configPointer <pointer>                  JSON Pointer to object within configuration file (default: "")\n  -d, --dot                                  include files/folders with a dot (for example `.github`)\n  -f, --fix                                  fix basic errors (does not work with STDIN)\n  -i, --ignore <file|directory|glob>         file(s) to ignore/exclude (default: [])\n  -j, --json                                 write issues in json format\n  -o, --output <outputFile>                  write issues to file (no console)\n  -p, --ignore-path <file>                   path to file with ignore pattern(s)\n  -q, --quiet                                do not write issues to STDOUT\n  -r, --rules <file|directory|glob|package>  include custom rule files (default: [])\n  -s, --stdin                                read from STDIN (does not work with files)\n  --enable <rules...>                        Enable certain rules, e.g. --enable MD013 MD041 --\n  --disable <rules...>                       Disable certain rules, e.g. --disable MD013 MD041 --\n  -h, --help                                 display help for command\n'
        }
      },
      ["ignore: list 1: an exact name"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = 'Usage: markdownlint [options] [files|directories|globs...]\n\nMarkdownLint Command Line Interface\n\nArguments:\n  files|directories|globs                    files, directories, and/or globs to lint\n\nOptions:\n  -V, --version                              output the version number\n  -c, --config <configFile>                  configuration file (JSON, JSONC, JS, YAML, or TOML)\n  --configPointer <pointer>                  JSON Pointer to object within configuration file (default: "")\n  -d, --dot                                  include files/folders with a dot (for example `.github`)\n  -f, --fix                                  fix basic errors (does not work with STDIN)\n  -i, --ignore <file|directory|glob>         file(s) to ignore/exclude (default: [])\n  -j, --json                                 write issues in json format\n  -o, --output <outputFile>                  write issues to file (no console)\n  -p, --ignore-path <file>                   path to file with ignore pattern(s)\n  -q, --quiet                                do not write issues to STDOUT\n  -r, --rules <file|directory|glob|package>  include custom rule files (default: [])\n  -s, --stdin                                read from STDIN (does not work with files)\n  --enable <rules...>                        Enable certain rules, e.g. --enable MD013 MD041 --\n  --disable <rules...>                       Disable certain rules, e.g. --disable MD013 MD041 --\n  -h, --help                                 display help for command\n'
        }
      },
      ["ignore: list 1: another file"] = {
        calls = { {
            argv = { "<bin>/markdownlint", "--fix", "<project>/gen/.preen.001001001.sample.md" },
            code = 1,
            stderr = '<project>/gen/.preen.001001001.sample.md:5 MD025/single-title/single-h1 Multiple top-level headings in the same document [Context: "Second title"]\n',
            wrote = {
              ["<project>/gen/.preen.001001001.sample.md"] = "# яя😀\n\ntext\n\n# Second title\n"
            }
          } },
        run = {
          code = 1,
          stderr = 'gen/sample.md:5 MD025/single-title/single-h1 Multiple top-level headings in the same document [Context: "Second title"]\n',
          stdout = "",
          written = "# яя😀\n\ntext\n\n# Second title\n"
        }
      },
      ["ignore: list 1: in a package"] = {
        calls = {},
        run = {
          code = 0,
          stderr = "",
          stdout = 'Usage: markdownlint [options] [files|directories|globs...]\n\nMarkdownLint Command Line Interface\n\nArguments:\n  files|directories|globs                    files, directories, and/or globs to lint\n\nOptions:\n  -V, --version                              output the version number\n  -c, --config <configFile>                  configuration file (JSON, JSONC, JS, YAML, or TOML)\n  --configPointer <pointer>                  JSON Pointer to object within configuration file (default: "")\n  -d, --dot                                  include files/folders with a dot (for example `.github`)\n  -f, --fix                                  fix basic errors (does not work with STDIN)\n  -i, --ignore <file|directory|glob>         file(s) to ignore/exclude (default: [])\n  -j, --json                                 write issues in json format\n  -o, --output <outputFile>                  write issues to file (no console)\n  -p, --ignore-path <file>                   path to file with ignore pattern(s)\n  -q, --quiet                                do not write issues to STDOUT\n  -r, --rules <file|directory|glob|package>  include custom rule files (default: [])\n  -s, --stdin                                read from STDIN (does not work with files)\n  --enable <rules...>                        Enable certain rules, e.g. --enable MD013 MD041 --\n  --disable <rules...>                       Disable certain rules, e.g. --disable MD013 MD041 --\n  -h, --help                                 display help for command\n'
        }
      },
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/markdownlint", "--fix", "<project>/.preen.001001001.sample.md" },
            code = 1,
            stderr = '<project>/.preen.001001001.sample.md:5 MD025/single-title/single-h1 Multiple top-level headings in the same document [Context: "Second title"]\n',
            wrote = {
              ["<project>/.preen.001001001.sample.md"] = "# яя😀\n\ntext\n\n# Second title\n"
            }
          } },
        run = {
          code = 1,
          stderr = 'sample.md:5 MD025/single-title/single-h1 Multiple top-level headings in the same document [Context: "Second title"]\n',
          stdout = "",
          written = "# яя😀\n\ntext\n\n# Second title\n"
        }
      }
    }
  } }
