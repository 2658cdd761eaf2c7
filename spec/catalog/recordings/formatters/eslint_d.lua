-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/eslint_d", "--fix-to-stdout", "--stdin", "--stdin-filename", "<project>/sample.js" },
          code = 0,
          stdin = 'export function f() {\n  var a = "яя😀";\n  return a + missing;\n}\n',
          stdout = 'export function f() {\n  let a = "яя😀";\n  return a + missing;\n}\n'
        }, {
          argv = { "<bin>/eslint_d", "--fix", "<project>/preen.001001001.sample.js" },
          code = 1,
          stdout = "\n<project>/preen.001001001.sample.js\n  3:14  error  'missing' is not defined  no-undef\n\n✖ 1 problem (1 error, 0 warnings)\n\n",
          wrote = {
            ["<project>/preen.001001001.sample.js"] = 'export function f() {\n  let a = "яя😀";\n  return a + missing;\n}\n'
          }
        } }
    },
    digest = "fb8c077d8619",
    install = "npm eslint_d@14.3.0",
    version = "14.3.0"
  } }
