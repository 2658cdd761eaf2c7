local support = require("spec.support")
local tools = require("spec.support.tools")

describe("prettier", function()
  before_each(function()
    support.reset()
    tools.use("prettier")
  end)

  it("fails on a file of unknown type, and leaves it alone", function()
    support.open("data.unheard", '{"a":1}\n')
    assert.matches("No parser could be inferred", support.format({ formatters = { "prettier" } }).err)
    assert.equal('{"a":1}\n', support.text())
  end)

  it("goes by the filetype only where it does not know the name", function()
    support.open("data.unheard", '{"a":1}\n')
    vim.bo.filetype = "json"
    assert.is_nil(support.format({ formatters = { "prettier" } }).err)
    assert.equal('{ "a": 1 }\n', support.text())

    support.open("package.json", '{"a":1}\n')
    assert.is_nil(support.format({ formatters = { "prettier" } }).err)
    assert.equal('{\n  "a": 1\n}\n', support.text())
  end)

  it("takes the parser from ext_parsers", function()
    require("preen").formatters.prettier = { options = { ext_parsers = { unheard = "json" } } }
    support.open("data.unheard", '{"a":1}\n')
    support.format({ formatters = { "prettier" } })
    assert.equal('{ "a": 1 }\n', support.text())
  end)

  it("takes the parser from ft_parsers first, also for a range", function()
    local options = { ft_parsers = { mine = "babel" }, ext_parsers = { unheard = "json" } }
    require("preen").formatters.prettier = { options = options }
    support.open("code.unheard", "let a=1\nlet b=2\n")
    vim.bo.filetype = "mine"
    support.format({ formatters = { "prettier" }, range = { start = { 2, 0 }, ["end"] = { 2, 6 } } })
    assert.equal("let a=1\nlet b = 2;\n", support.text())
  end)

  it("formats only the selected statement after multibyte text on its line", function()
    local before = 'a("' .. ("я😀"):rep(12) .. '",1);b(1,2);'
    support.open("code.js", before .. "c(1,2);d(1,2);\n")
    support.format({ formatters = { "prettier" }, range = { start = { 1, #before }, ["end"] = { 1, #before + 6 } } })
    assert.equal(before .. "c(1, 2);d(1,2);\n", support.text())
  end)
end)
