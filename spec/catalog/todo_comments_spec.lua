local sandbox = require("spec.catalog.harness.sandbox")
local t = require("spec.support")

describe("todo_comments", function()
  after_each(sandbox.close)

  local function marked(file, input, override)
    sandbox.open("linters", "todo_comments", { file = file, input = input, override = override })
    require("preen").try_lint("todo_comments")
    return vim.tbl_map(function(diagnostic)
      return diagnostic.message
    end, t.settled())
  end

  it("marks whole words in comments, with a parser and without", function()
    assert.same({ "TODO b" }, marked("a.lua", 'a = "-- TODO a"\n--[[\nTODO b\nTODOS ]]\n'))
    assert.same({ "TODO: b" }, marked("a.py", 'TODO = "TODO"\nx = 1  # TODO: b\n'))
    assert.same({ "HACK a", "XXX" }, marked("a.ts", "/*\n * HACK a\n */\nlet TODO // XXX\n"))
  end)

  it("takes the user's keywords", function()
    assert.same({ "NOTE" }, marked("a.py", "# TODO\n# NOTE\n", { options = { keywords = { "NOTE" } } }))
  end)
end)
