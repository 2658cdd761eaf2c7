-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/editorconfig-checker", "-help" },
          code = 0,
          cwd = "<bin>",
          stdout = 'USAGE:\n  editorconfig-checker [OPTIONS] [FILE...]\n\nWith no FILE arguments, all files tracked by git are checked. When one or\nmore FILE arguments are given, only those files are checked (the configured\nexclude patterns still apply).\n\nOPTIONS:\n  -color\n    \tenables printing color\n  -config string\n    \tconfig\n  -cpuprofile string\n    \twrite cpu profile to file\n  -debug\n    \tprint debugging information\n  -disable-charset\n    \tdisables only the charset check\n  -disable-end-of-line\n    \tdisables the trailing whitespace check\n  -disable-indent-size\n    \tdisables only the indent-size check\n  -disable-indentation\n    \tdisables the indentation check\n  -disable-insert-final-newline\n    \tdisables the final newline check\n  -disable-max-line-length\n    \tdisables only the max-line-length check\n  -disable-trim-trailing-whitespace\n    \tdisables the trailing whitespace check\n  -dry-run\n    \tshow which files would be checked\n  -exclude string\n    \ta regex which files should be excluded from checking - needs to be a valid regular expression. Combine patterns with | (pipe): -exclude "vendor|testdata"\n  -f value\n    \tspecify the output format: default, codeclimate, gcc, github-actions (default default)\n  -format value\n    \tspecify the output format: default, codeclimate, gcc, github-actions (default default)\n  -h\tprint the help\n  -help\n    \tprint the help\n  -ignore-defaults\n    \tignore default excludes\n  -init\n    \tcreates an initial configuration\n  -no-color\n    \tdisables printing color\n  -v\tprint debugging information\n  -verbose\n    \tprint debugging information\n  -version\n    \tprint the version number\n'
        }, {
          argv = { "<bin>/editorconfig-checker", "-no-color", "-format", "default", "<project>/sample.txt" },
          code = 1,
          stdout = "sample.txt:\n\t2-3: Trailing whitespace\n\n1 errors found\n"
        } }
    },
    digest = "011891d0951d",
    install = "go github.com/editorconfig-checker/editorconfig-checker/v3/cmd/editorconfig-checker@v3.7.0",
    version = "3.7.0"
  } }
