-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/vint", "--enable-neovim", "--style-problem", "--json", "<project>/sample.vim" },
          code = 1,
          stderr = "<cache>/tools/vim-vint-0.3.21-3c48ff7b9a/venv/lib/python3.11/site-packages/vint/linting/cli.py:4: UserWarning: pkg_resources is deprecated as an API. See https://setuptools.pypa.io/en/latest/pkg_resources.html. The pkg_resources package is slated for removal as early as 2025-11-30. Refrain from using this package or pin to Setuptools<81.\n  import pkg_resources\n<cache>/tools/vim-vint-0.3.21-3c48ff7b9a/venv/lib/python3.11/site-packages/vint/ast/plugin/scope_plugin/scope_linker.py:389: SyntaxWarning: \"is not\" with a literal. Did you mean \"!=\"?\n  is_declared_with_range = attr['range'] is not 0\n<cache>/tools/vim-vint-0.3.21-3c48ff7b9a/venv/lib/python3.11/site-packages/vint/ast/plugin/scope_plugin/scope_linker.py:395: SyntaxWarning: \"is not\" with a literal. Did you mean \"!=\"?\n  is_declared_with_dict = attr['dict'] is not 0 \\\n",
          stdout = '[{"file_path": "<project>/sample.vim", "line_number": 1, "column_number": 1, "severity": "warning", "description": "Use scriptencoding when multibyte char exists", "policy_name": "ProhibitMissingScriptEncoding", "reference": ":help :scriptencoding"}, {"file_path": "<project>/sample.vim", "line_number": 1, "column_number": 17, "severity": "warning", "description": "Prefer single quoted strings", "policy_name": "ProhibitUnnecessaryDoubleQuote", "reference": "Google VimScript Style Guide (Strings)"}]\n'
        } }
    },
    digest = "0a1f05d274d6",
    install = "pypi vim-vint==0.3.21",
    version = "0.3.21"
  } }
