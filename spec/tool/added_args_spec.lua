local t = require("spec.support")

local function words(name, override)
  require("preen").linters[name] = override
  local ctx = require("preen.tool.context").contextOf(0)
  local definition = require("preen.tool.registry").lookUp("linter", name, ctx.buf).definition
  local root = vim.fs.dirname(ctx.dirname)
  local tool = { definition = definition, executable = definition.command, cwd = root }
  local argv = require("preen.tool.command").buildCommand(tool, definition.args, ctx).argv
  return (table.concat(argv, " "):gsub(vim.pesc(root .. "/"), ""):gsub(" %-f custom .*{msg}", " ..."))
end

describe("a config that the tool does not look for", function()
  before_each(function()
    t.reset()
    t.open("src/a.py", "", { [".git/HEAD"] = "", [".bandit"] = "", ["bandit.yaml"] = "" })
  end)

  for title, case in pairs({
    ["is named"] = { {}, "bandit --ini .bandit --configfile bandit.yaml ... src/a.py" },
    ["yields to the user's flag under any name"] = {
      { append_args = { "-c", "mine.yaml" } },
      "bandit --ini .bandit ... src/a.py -c mine.yaml",
    },
    ["follows a launcher"] = {
      { command = "uv", prepend_args = { "run", "bandit" } },
      "uv run bandit --ini .bandit --configfile bandit.yaml ... src/a.py",
    },
    ["is not added to the user's own arguments"] = { { args = { "-q" } }, "bandit -q" },
    ["is not given to another program"] = { { command = "mine" }, "mine ... src/a.py" },
  }) do
    it(title, function()
      assert.equal(case[2], words("bandit", case[1]))
    end)
  end

  it("is not taken from above the repository", function()
    t.open("inner/a.py", "", { ["inner/.git/HEAD"] = "", [".bandit"] = "" })
    assert.equal("bandit ... inner/a.py", words("bandit", {}))
  end)
end)
