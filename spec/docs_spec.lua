local t = require("spec.support")

local function lua_examples(page)
  local examples = {}
  for code in t.read(page):gmatch("\n```lua\n(.-)\n```\n") do
    table.insert(examples, code)
  end
  return examples
end

describe("the manual", function()
  before_each(t.reset)

  for _, page in ipairs({ "README.md", unpack(vim.fn.glob("docs/*.md", true, true)) }) do
    for index, code in ipairs(lua_examples(page)) do
      it(("has a working example %d in %s"):format(index, page), function()
        local folder = t.project({ ["example.lua"] = code:find("^{") and "return " .. code or code })
        local config = [[
          vim.notify = function(message) io.stderr:write(message) end
          local spec = dofile(%q)
          if type(spec) == "table" and spec.name == "preen.nvim" then
            require("preen").setup(spec.opts)
          end
          -- Definitions and names are checked only when they are used.
          for _, kind in ipairs({ "formatter", "linter" }) do
            local names = vim.tbl_keys(require("preen")[kind .. "s"])
            for _, name in ipairs(vim.list_extend(names, require("preen.tool.select").configuredTools(kind, 1))) do
              io.stderr:write(require("preen.tool.registry").lookUp(kind, name, 1).problem or "")
            end
          end
        ]]
        local result = t.run_nvim(config:format(folder .. "/example.lua"), { "qall!" })
        assert.same({ 0, "" }, { result.code, result.stderr })
      end)
    end
  end

  it("has a linter and a formatter example that do what they say", function()
    for _, page in ipairs({ "docs/linting.md", "docs/formatting.md" }) do
      local examples = lua_examples(page)
      assert(loadstring(examples[#examples]))()
    end
    t.open("a.txt", "\tя TODO this\n")
    assert.equal("TODO", t.underlined(t.lint("todo")[1]))
    t.format({ formatters = { "no_tabs" } })
    assert.equal("        я TODO this\n", t.text())
  end)

  it("names every option and function", function()
    local page = t.read("docs/configuration.md")
    for name in pairs(require("preen.config.options").SETUP_FIELDS) do
      assert.matches("`" .. name .. "`", page, 1, true)
    end
    for name in pairs(require("preen")) do
      assert.matches(name .. "(", page, 1, true)
    end
  end)

  it("opens with :help, and has the tags that :helptags makes and its links need", function()
    local folder = t.project({ ["preen.txt"] = t.read("doc/preen.txt") })
    vim.cmd.helptags(folder)
    local tags = t.read("doc/tags")
    assert.equal(t.read(folder .. "/tags"), tags)
    vim.cmd("help preen")
    assert.matches("%*preen%*", vim.fn.getline("."))
    for target in t.text():gmatch("|(preen%-[%w_-]+)|") do
      assert.matches("\n" .. target .. "\t", tags, 1, true)
    end
  end)
end)
