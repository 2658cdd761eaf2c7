-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/hlint", "--json", "--no-exit-code", "Sample.hs" },
          code = 0,
          stdout = '[{"module":["Main"],"decl":["f"],"severity":"Warning","hint":"Use concatMap","file":"Sample.hs","startLine":2,"startColumn":17,"endLine":2,"endColumn":37,"from":"concat (map show xs)","to":"concatMap show xs","note":[],"refactorings":"[Replace {rtype = Expr, pos = SrcSpan {startLine = 2, startCol = 17, endLine = 2, endCol = 37}, subts = [(\\"f\\",SrcSpan {startLine = 2, startCol = 29, endLine = 2, endCol = 33}),(\\"x\\",SrcSpan {startLine = 2, startCol = 34, endLine = 2, endCol = 36})], orig = \\"concatMap f x\\"}]"}]\n'
        } }
    },
    digest = "add2c9d4230f",
    install = "forky hlint",
    version = "3.10"
  } }
