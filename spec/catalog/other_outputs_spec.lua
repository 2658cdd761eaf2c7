-- The forms of a linter's output that its sample does not show. All of this output is constructed.
local function parse(name, output)
  return require("preen.catalog.linters." .. name).default.parser(output, 0, "/")
end

describe("a linter's parser", function()
  for name, output in pairs({
    revive = "null\n",
    selene = "Results:\n0 errors\n0 warnings\n0 parse errors\n",
    spectral = "[]No results with a severity of 'error' found!\n",
    tfsec = '{ "results": null }',
    woke = "No findings found.\n",
  }) do
    it("takes what " .. name .. " prints for a clean file as no findings", function()
      assert.same({}, parse(name, output))
    end)
  end

  it("reads markdownlint's text, with and without a severity", function()
    local old, new = unpack(parse("markdownlint", "stdin:1 MD041/a/b First\nstdin:3:7 warning MD009/c Second [x]\n"))
    assert.same({ 1, nil, "MD041", "First" }, { old.line, old.column, old.code, old.message })
    assert.same(
      { 3, 7, "MD009", "Second [x]", "warning" },
      { new.line, new.column, new.code, new.message, new.severity }
    )
  end)

  it("gives oxlint's syntax errors no code", function()
    local finding = parse("oxlint", "::error file=a.js,line=1,col=2,title=oxlint::a.js:1:2: Unexpected token\n")[1]
    assert.same({ file = "a.js", line = 1, column = 2, severity = "error", message = "Unexpected token" }, finding)
  end)

  it("reads the errors that Ruby 3.4 marks under quoted lines", function()
    local output = table.concat({
      "ruby: a.rb:2: syntax errors found (SyntaxError)",
      "  1 | x = 1",
      "> 2 | a = (",
      "    |     ^ first",
      "> 4 | b = [",
      "    |     ^~ second",
    }, "\n")
    assert.same({ { line = 2, message = "first" }, { line = 4, message = "second" } }, parse("ruby", output))
  end)

  it("reads proselint's newer report, and takes an error in it for no report", function()
    local found = '{ "check_path": "a.b", "message": "m", "pos": [2, 5], "span": [12, 16] }'
    assert.same(
      { { line = 2, column = 5, end_column = 9, code = "a.b", message = "m", fixes = {} } },
      parse("proselint", '{ "result": { "file:///a": { "diagnostics": [' .. found .. "] } } }")
    )
    assert.is_nil(parse("proselint", '{ "result": { "file:///a": { "error": { "message": "m" } } } }'))
    assert.is_nil(parse("proselint", '{ "error": { "message": "m" } }'))
  end)

  it("reads where sqlfluff 1 and 2 place a violation", function()
    local output = '[{ "violations": [{ "line_no": 2, "line_pos": 3, "code": "L010", "description": "m" }] }]'
    assert.same({ { line = 2, column = 3, code = "L010", message = "m" } }, parse("sqlfluff", output))
  end)

  it("places the compiler's errors that staticcheck quotes", function()
    local output = [[{ "code": "compile", "location": { "file": "" }, "message": "# a\n./b.go:3:7: undefined: x" }]]
    assert.same(
      { { file = "./b.go", line = 3, column = 7, code = "compile", severity = 1, message = "undefined: x" } },
      parse("staticcheck", output)
    )
  end)

  it("offers no fix from a perlimports diff that leaves out some of the statement", function()
    local location = { start = { line = 1, column = 1 }, ["end"] = { line = 4, column = 2 } }
    local output = vim.json.encode({ module = "A", reason = "r", diff = "@@ -2 +1,0 @@\n-  b\n", location = location })
    local finding = parse("perlimports", output)[1]
    assert.equal("A: r", finding.message)
    assert.is_nil(finding.fixes)
  end)
end)
