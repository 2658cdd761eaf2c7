-- What the definitions of tools from PyPI do beyond their samples.
local sandbox = require("spec.catalog.harness.sandbox")
local t = require("spec.support")
local tape = require("spec.catalog.harness.tape")

describe("djlint", function()
  after_each(sandbox.close)

  --- The command lines after the question for its version.
  local function runs_of(version, files)
    local box, runs = sandbox.open("formatters", "djlint", { file = "a.html", input = "<p>\n", files = files }), {}
    sandbox.stand_in(box, "djlint")
    tape.answer(box, function(argv)
      if argv[2] == "--version" then
        return { stdout = "djlint, version " .. version }
      end
      table.insert(runs, sandbox.portable(box, table.concat(argv, " ", 2)))
      return { stdout = "<p>\n" }
    end)
    t.format({ formatters = { "djlint" }, timeout_ms = sandbox.PATIENCE_MS })
    return runs
  end

  it("is not started where it would rewrite the files of its config", function()
    for name, text in pairs({ [".djlintrc"] = '{ "files": ["b"] }', ["pyproject.toml"] = "[tool.djlint]\nfiles = []\n" }) do
      assert.same({}, runs_of("1.46.0", { [name] = text }))
      assert.matches("upgrade it, or remove that key", t.noticed())
      assert.same({ "--reformat --stdin-filename <project>/a.html -" }, runs_of("1.49.0", { [name] = text }))
    end
  end)

  it("is not held back by another tool's files", function()
    local pyproject = "[tool.djlint]\nindent = 2\n[tool.mypy]\nfiles = []\n"
    assert.same({ "--reformat -" }, runs_of("1.36.4", { ["pyproject.toml"] = pyproject }))
  end)
end)

describe("a path from a schema validator", function()
  local function place(text, path)
    return require("preen.catalog.shared.data-path").pathFinder(vim.split(text, "\n"))(path)
  end
  local YAML = "---\na:\n- b: 1\n  # c: 0\n  c:\n    - x\n    - y\n-\n  c: 2\n'd e': [{ f: 1 }]\nc: 3"
  local JSON = '{\n  "a": [\n    1,\n    {\n      "c": 2\n    }\n  ],\n  "c": 3\n}'

  it("is found in YAML and JSON", function()
    assert.same({ line = 7 }, place(YAML, "$.a[0].c[1]"))
    assert.same({ line = 9, text = "c" }, place(YAML, "$.a[1].c"))
    assert.same({ line = 11, text = "c" }, place(YAML, "$.c"))
    assert.same({ line = 5, text = "c" }, place(JSON, "$.a[1].c"))
    assert.same({ line = 8, text = "c" }, place(JSON, "$.c"))
  end)

  it("ends at the nearest parent that starts a line", function()
    assert.same({ line = 10, text = "d e" }, place(YAML, "$['d e'][0].f"))
    assert.same({ line = 1 }, place(JSON, "$.absent"))
  end)
end)
