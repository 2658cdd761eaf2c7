-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "8ed0d5db3037",
    install = "npm @biomejs/biome@1.9.4",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  }, {
    digest = "d2ee1a12c571",
    install = "npm @biomejs/biome@2.6.9",
    rows = {
      broken = "passed",
      by_path = "passed",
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
            argv = { "<bin>/biome", "lint", "--max-diagnostics=1000", "--no-errors-on-unmatched", "<project>/src/sample.js" },
            code = 1,
            stderr = "<project>/biome.json:1:2 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Expected a property but instead found '['.\n  \n  > 1 │ {[ = : \"broken\n      │  ^\n    2 │ \t- ]]\n    3 │ \n  \n  i Expected a property here.\n  \n  > 1 │ {[ = : \"broken\n      │  ^\n    2 │ \t- ]]\n    3 │ \n  \n\n<project>/biome.json:1:4 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × unexpected character `=`\n  \n  > 1 │ {[ = : \"broken\n      │    ^\n    2 │ \t- ]]\n    3 │ \n  \n\n<project>/biome.json:1:6 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × expected `,` but instead found `:`\n  \n  > 1 │ {[ = : \"broken\n      │      ^\n    2 │ \t- ]]\n    3 │ \n  \n  i Remove :\n  \n\n<project>/biome.json:1:8 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Missing closing quote\n  \n  > 1 │ {[ = : \"broken\n      │        ^^^^^^^\n    2 │ \t- ]]\n    3 │ \n  \n  i The closing quote must be on the same line.\n  \n\n<project>/biome.json:2:2 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Minus must be followed by a digit\n  \n    1 │ {[ = : \"broken\n  > 2 │ \t- ]]\n      │ \t^\n    3 │ \n  \n\n<project>/biome.json:2:5 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × expected `,` but instead found `]`\n  \n    1 │ {[ = : \"broken\n  > 2 │ \t- ]]\n      │ \t   ^\n    3 │ \n  \n  i Remove ]\n  \n\n<project>/biome.json:1:1 deserialize ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Incorrect type, expected an object, but received an array.\n  \n  > 1 │ {[ = : \"broken\n      │ ^^^^^^^^^^^^^^\n  > 2 │ \t- ]]\n      │ \t^^^^\n    3 │ \n  \n\nconfiguration ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Biome exited because the configuration resulted in errors. Please fix them.\n  \n\n"
          } },
        run = {
          code = 1,
          stderr = "<project>/biome.json:1:2 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Expected a property but instead found '['.\n  \n  > 1 │ {[ = : \"broken\n      │  ^\n    2 │ \t- ]]\n    3 │ \n  \n  i Expected a property here.\n  \n  > 1 │ {[ = : \"broken\n      │  ^\n    2 │ \t- ]]\n    3 │ \n  \n\n<project>/biome.json:1:4 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × unexpected character `=`\n  \n  > 1 │ {[ = : \"broken\n      │    ^\n    2 │ \t- ]]\n    3 │ \n  \n\n<project>/biome.json:1:6 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × expected `,` but instead found `:`\n  \n  > 1 │ {[ = : \"broken\n      │      ^\n    2 │ \t- ]]\n    3 │ \n  \n  i Remove :\n  \n\n<project>/biome.json:1:8 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Missing closing quote\n  \n  > 1 │ {[ = : \"broken\n      │        ^^^^^^^\n    2 │ \t- ]]\n    3 │ \n  \n  i The closing quote must be on the same line.\n  \n\n<project>/biome.json:2:2 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Minus must be followed by a digit\n  \n    1 │ {[ = : \"broken\n  > 2 │ \t- ]]\n      │ \t^\n    3 │ \n  \n\n<project>/biome.json:2:5 parse ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × expected `,` but instead found `]`\n  \n    1 │ {[ = : \"broken\n  > 2 │ \t- ]]\n      │ \t   ^\n    3 │ \n  \n  i Remove ]\n  \n\n<project>/biome.json:1:1 deserialize ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Incorrect type, expected an object, but received an array.\n  \n  > 1 │ {[ = : \"broken\n      │ ^^^^^^^^^^^^^^\n  > 2 │ \t- ]]\n      │ \t^^^^\n    3 │ \n  \n\nconfiguration ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Biome exited because the configuration resulted in errors. Please fix them.\n  \n\n",
          stdout = ""
        }
      },
      ["broken: mistake 1"] = {
        calls = { {
            argv = { "<bin>/biome", "lint", "--max-diagnostics=1000", "--no-errors-on-unmatched", "<project>/src/sample.js" },
            code = 1,
            stderr = '<project>/biome.json:1:3 deserialize ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Found an unknown key `nope`.\n  \n  > 1 │ { "nope": 1 }\n      │   ^^^^^^\n  \n  i Known keys:\n  \n  - $schema\n  - root\n  - extends\n  - vcs\n  - files\n  - formatter\n  - linter\n  - tailwind\n  - javascript\n  - json\n  - css\n  - markdown\n  - yaml\n  - graphql\n  - grit\n  - html\n  - overrides\n  - plugins\n  - assist\n  \n\nconfiguration ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Biome exited because the configuration resulted in errors. Please fix them.\n  \n\n'
          } },
        run = {
          code = 1,
          stderr = '<project>/biome.json:1:3 deserialize ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Found an unknown key `nope`.\n  \n  > 1 │ { "nope": 1 }\n      │   ^^^^^^\n  \n  i Known keys:\n  \n  - $schema\n  - root\n  - extends\n  - vcs\n  - files\n  - formatter\n  - linter\n  - tailwind\n  - javascript\n  - json\n  - css\n  - markdown\n  - yaml\n  - graphql\n  - grit\n  - html\n  - overrides\n  - plugins\n  - assist\n  \n\nconfiguration ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Biome exited because the configuration resulted in errors. Please fix them.\n  \n\n',
          stdout = ""
        }
      },
      ["plain: the sample"] = {
        calls = { {
            argv = { "<bin>/biome", "lint", "--max-diagnostics=1000", "--no-errors-on-unmatched", "<project>/sample.js" },
            code = 1,
            stderr = 'sample.js:2:9 lint/style/useTemplate  FIXABLE  ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  i Template literals are preferred over string concatenation.\n  \n    1 │ export function f(a) {\n  > 2 │ \treturn "яя😀" + (a == 1);\n      │ \t       ^^^^^^^^^^^^^^^^^\n    3 │ }\n    4 │ \n  \n  i Template literals are easier to read than a chain of + operators and quotes, and they avoid mistakes with spaces and escaped quotes.\n  \n  i Unsafe fix: Use a template literal.\n  \n    1 1 │   export function f(a) {\n    2   │ - → return·"яя😀"·+·(a·==·1);\n      2 │ + → return·`яя😀${a·==·1}`;\n    3 3 │   }\n    4 4 │   \n  \n\nsample.js:2:20 lint/suspicious/noDoubleEquals  FIXABLE  ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Using == may be unsafe if you are relying on type coercion.\n  \n    1 │ export function f(a) {\n  > 2 │ \treturn "яя😀" + (a == 1);\n      │ \t                   ^^\n    3 │ }\n    4 │ \n  \n  i == is only allowed when comparing against null.\n  \n  i Unsafe fix: Use === instead.\n  \n    2 │ → return·"яя😀"·+·(a·===·1);\n      │                        +    \n\nChecked 1 file in 69ms. No fixes applied.\nFound 1 error.\nFound 1 info.\nlint ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Some errors were emitted while running checks.\n  \n\n'
          } },
        run = {
          code = 1,
          stderr = 'sample.js:2:9 lint/style/useTemplate  FIXABLE  ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  i Template literals are preferred over string concatenation.\n  \n    1 │ export function f(a) {\n  > 2 │ \treturn "яя😀" + (a == 1);\n      │ \t       ^^^^^^^^^^^^^^^^^\n    3 │ }\n    4 │ \n  \n  i Template literals are easier to read than a chain of + operators and quotes, and they avoid mistakes with spaces and escaped quotes.\n  \n  i Unsafe fix: Use a template literal.\n  \n    1 1 │   export function f(a) {\n    2   │ - → return·"яя😀"·+·(a·==·1);\n      2 │ + → return·`яя😀${a·==·1}`;\n    3 3 │   }\n    4 4 │   \n  \n\nsample.js:2:20 lint/suspicious/noDoubleEquals  FIXABLE  ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Using == may be unsafe if you are relying on type coercion.\n  \n    1 │ export function f(a) {\n  > 2 │ \treturn "яя😀" + (a == 1);\n      │ \t                   ^^\n    3 │ }\n    4 │ \n  \n  i == is only allowed when comparing against null.\n  \n  i Unsafe fix: Use === instead.\n  \n    2 │ → return·"яя😀"·+·(a·===·1);\n      │                        +    \n\nChecked 1 file in 190ms. No fixes applied.\nFound 1 error.\nFound 1 info.\nlint ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━\n\n  × Some errors were emitted while running checks.\n  \n\n',
          stdout = ""
        }
      }
    }
  } }
