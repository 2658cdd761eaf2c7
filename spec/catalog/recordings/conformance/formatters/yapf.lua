-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "fb7703820d45",
    install = "forky yapf3",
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
      ["broken: garbage"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 1,
            stderr = "Traceback (most recent call last):\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 113, in main\n    reformatted_source, _ = yapf_api.FormatCode(\n                            ~~~~~~~~~~~~~~~~~~~^\n        str('\\n'.join(source).replace('\\r\\n', '\\n') + '\\n'),\n        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n        filename='<stdin>',\n        ^^^^^^^^^^^^^^^^^^^\n        style_config=style_config,\n        ^^^^^^^^^^^^^^^^^^^^^^^^^^\n        lines=lines)\n        ^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/yapf_api.py\", line 203, in FormatCode\n    reformatted_source = FormatTree(tree, style_config=style_config, lines=lines)\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/yapf_api.py\", line 123, in FormatTree\n    style.SetGlobalStyle(style.CreateStyleFromConfig(style_config))\n                         ~~~~~~~~~~~~~~~~~~~~~~~~~~~^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/style.py\", line 774, in CreateStyleFromConfig\n    config = _CreateConfigParserFromConfigFile(style_config)\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/style.py\", line 824, in _CreateConfigParserFromConfigFile\n    config.read_file(style_file)\n    ~~~~~~~~~~~~~~~~^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 784, in read_file\n    self._read(f, source)\n    ~~~~~~~~~~^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 1081, in _read\n    ParsingError._raise_all(self._read_inner(fp, fpname))\n                            ~~~~~~~~~~~~~~~~^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 1109, in _read_inner\n    self._handle_rest(st, line, fpname)\n    ~~~~~~~~~~~~~~~~~^^^^^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 1133, in _handle_rest\n    raise MissingSectionHeaderError(fpname, st.lineno, line)\nconfigparser.MissingSectionHeaderError: File contains no section headers.\nfile: '<project>/.style.yapf', line: 1\n'{[ = : \"broken\\n'\n\nDuring handling of the above exception, another exception occurred:\n\nTraceback (most recent call last):\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/links/yapf\", line 8, in <module>\n    sys.exit(run_main())\n             ~~~~~~~~^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 377, in run_main\n    sys.exit(main(sys.argv))\n             ~~~~^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 121, in main\n    raise errors.YapfError(errors.FormatErrorMsg(e))\n                           ~~~~~~~~~~~~~~~~~~~~~^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/errors.py\", line 37, in FormatErrorMsg\n    return '{}:{}:{}: {}'.format(e.args[1][0], e.args[1][1], e.args[1][2], e.msg)\n                                 ~~~~~~~~~^^^\nTypeError: 'int' object is not subscriptable\n",
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n"
          } },
        run = {
          code = 1,
          stderr = "Traceback (most recent call last):\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 238, in _FormatFile\n    reformatted_code, encoding, has_change = yapf_api.FormatFile(\n                                             ~~~~~~~~~~~~~~~~~~~^\n        filename,\n        ^^^^^^^^^\n    ...<3 lines>...\n        print_diff=print_diff,\n        ^^^^^^^^^^^^^^^^^^^^^^\n        logger=logging.warning)\n        ^^^^^^^^^^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/yapf_api.py\", line 88, in FormatFile\n    reformatted_source, changed = FormatCode(\n                                  ~~~~~~~~~~^\n        original_source,\n        ^^^^^^^^^^^^^^^^\n    ...<2 lines>...\n        lines=lines,\n        ^^^^^^^^^^^^\n        print_diff=print_diff)\n        ^^^^^^^^^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/yapf_api.py\", line 203, in FormatCode\n    reformatted_source = FormatTree(tree, style_config=style_config, lines=lines)\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/yapf_api.py\", line 123, in FormatTree\n    style.SetGlobalStyle(style.CreateStyleFromConfig(style_config))\n                         ~~~~~~~~~~~~~~~~~~~~~~~~~~~^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/style.py\", line 774, in CreateStyleFromConfig\n    config = _CreateConfigParserFromConfigFile(style_config)\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/style.py\", line 824, in _CreateConfigParserFromConfigFile\n    config.read_file(style_file)\n    ~~~~~~~~~~~~~~~~^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 784, in read_file\n    self._read(f, source)\n    ~~~~~~~~~~^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 1081, in _read\n    ParsingError._raise_all(self._read_inner(fp, fpname))\n                            ~~~~~~~~~~~~~~~~^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 1109, in _read_inner\n    self._handle_rest(st, line, fpname)\n    ~~~~~~~~~~~~~~~~~^^^^^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3.14/configparser.py\", line 1133, in _handle_rest\n    raise MissingSectionHeaderError(fpname, st.lineno, line)\nconfigparser.MissingSectionHeaderError: File contains no section headers.\nfile: '<project>/.style.yapf', line: 1\n'{[ = : \"broken\\n'\n\nDuring handling of the above exception, another exception occurred:\n\nTraceback (most recent call last):\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/links/yapf\", line 8, in <module>\n    sys.exit(run_main())\n             ~~~~~~~~^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 377, in run_main\n    sys.exit(main(sys.argv))\n             ~~~~^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 136, in main\n    changed = FormatFiles(\n        files,\n    ...<7 lines>...\n        verbose=args.verbose,\n        print_modified=args.print_modified)\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 214, in FormatFiles\n    changed |= _FormatFile(filename, lines, style_config, no_local_style,\n               ~~~~~~~~~~~^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n                           in_place, print_diff, quiet, verbose,\n                           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^\n                           print_modified)\n                           ^^^^^^^^^^^^^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/__init__.py\", line 248, in _FormatFile\n    raise errors.YapfError(errors.FormatErrorMsg(e))\n                           ~~~~~~~~~~~~~~~~~~~~~^^^\n  File \"<cache>/tools/yapf3-forky-3d728a87c2/root/usr/lib/python3/dist-packages/yapf/yapflib/errors.py\", line 37, in FormatErrorMsg\n    return '{}:{}:{}: {}'.format(e.args[1][0], e.args[1][1], e.args[1][2], e.msg)\n                                 ~~~~~~~~~^^^\nTypeError: 'int' object is not subscriptable\n",
          stdout = ""
        }
      },
      ["broken: mistake 1"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 1,
            stderr = 'yapf: Unknown style option "NOPE"\n',
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n"
          } },
        run = {
          code = 1,
          stderr = 'yapf: Unknown style option "NOPE"\n',
          stdout = ""
        }
      },
      ["config: at the root"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 0,
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n",
            stdout = "a = [\n    'яя😀',\n    1\n]\nb = [2]\nc = 3\n"
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = "a = [\n    'яя😀',\n    1\n]\nb = [2]\nc = 3\n"
        }
      },
      ["config: at the root and in a package"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 0,
            cwd = "<project>/pkg",
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n",
            stdout = "a = [ 'яя😀', 1 ]\nb = [ 2 ]\nc = 3\n"
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = "a = [ 'яя😀', 1 ]\nb = [ 2 ]\nc = 3\n"
        }
      },
      ["config: in a package"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 0,
            cwd = "<project>/pkg",
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n",
            stdout = "a = [\n    'яя😀',\n    1\n]\nb = [2]\nc = 3\n"
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = "a = [\n    'яя😀',\n    1\n]\nb = [2]\nc = 3\n"
        }
      },
      ["ignore: list 1: a folder"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "yapf: input filenames did not match any python files\n",
          stdout = ""
        }
      },
      ["ignore: list 1: above a package's config"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "yapf: input filenames did not match any python files\n",
          stdout = ""
        }
      },
      ["ignore: list 1: an exact name"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "yapf: input filenames did not match any python files\n",
          stdout = ""
        }
      },
      ["ignore: list 1: another file"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 0,
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n",
            stdout = "a = ['яя😀', 1]\nb = [2]\nc = 3\n"
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = "a = ['яя😀', 1]\nb = [2]\nc = 3\n"
        }
      },
      ["ignore: list 1: in a package"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "yapf: input filenames did not match any python files\n",
          stdout = ""
        }
      },
      ["ignore: list 2: a folder"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "yapf: input filenames did not match any python files\n",
          stdout = ""
        }
      },
      ["ignore: list 2: an exact name"] = {
        calls = {},
        run = {
          code = 1,
          stderr = "yapf: input filenames did not match any python files\n",
          stdout = ""
        }
      },
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/yapf", "--quiet" },
            code = 0,
            stdin = "a=['яя😀',1]\nb=[ 2 ]\nc=3\n",
            stdout = "a = ['яя😀', 1]\nb = [2]\nc = 3\n"
          } },
        run = {
          code = 0,
          stderr = "",
          stdout = "",
          written = "a = ['яя😀', 1]\nb = [2]\nc = 3\n"
        }
      }
    }
  } }
