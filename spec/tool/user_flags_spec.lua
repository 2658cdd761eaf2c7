local t = require("spec.support")

local function words(name, override)
  require("preen").formatters[name] = override
  local context = require("preen.tool.context")
  local ctx = context.contextOf(0)
  local definition = require("preen.tool.registry").lookUp("formatter", name, ctx.buf).definition
  local tool = { definition = definition, executable = definition.command }
  local argv = require("preen.tool.command").buildCommand(tool, definition.args, ctx).argv
  return (table.concat(argv, " "):gsub(vim.pesc(ctx.dirname .. "/"), ""))
end

local RUFF_REST = "--force-exclude --stdin-filename a.py -"

local CASES = {
  { "follows the subcommand", "ruff_format", { prepend_args = { "-q" } }, "ruff format -q " .. RUFF_REST },
  { "follows two subcommands", "crystal", { prepend_args = { "--no-color" } }, "crystal tool format --no-color -" },
  {
    "may come from a function",
    "ruff_format",
    {
      prepend_args = function()
        return { "--line-length", 100 }
      end,
    },
    "ruff format --line-length 100 " .. RUFF_REST,
  },
  {
    "stays first if it starts the program",
    "ruff_format",
    { command = "uv", prepend_args = { "run", "ruff" } },
    "uv run ruff format " .. RUFF_REST,
  },
  {
    "follows the subcommand behind a launcher",
    "ruff_format",
    { command = "python", prepend_args = { "-m", "ruff", "-q" } },
    "python -m ruff format -q " .. RUFF_REST,
  },
  {
    "stays first for another program",
    "ruff_format",
    { command = "docker", prepend_args = { "run", "--name", "ruff", "-i", "image" } },
    "docker run --name ruff -i image format " .. RUFF_REST,
  },
  {
    "stays first if the tool wants it there",
    "terraform_fmt",
    { prepend_args = { "-chdir=x", "-list=false" } },
    "terraform -chdir=x fmt -list=false -no-color -",
  },
  {
    "goes first also when appended, if the tool takes it nowhere else",
    "terraform_fmt",
    { append_args = { "-list=false", "-chdir=x" } },
    "terraform -chdir=x fmt -no-color - -list=false",
  },
  { "replaces the same flag and its value", "shfmt", { prepend_args = { "-i", "4" } }, "shfmt -i 4 -filename a.py" },
  { "replaces it under another name", "shfmt", { prepend_args = { "--indent=4" } }, "shfmt --indent=4 -filename a.py" },
  {
    "replaces it when appended",
    "rustfmt",
    { append_args = { "--edition", "2018" } },
    "rustfmt --emit=stdout --edition 2018",
  },
  {
    "never replaces the input",
    "markdownlint",
    { append_args = { "--fix", "b.md" } },
    "markdownlint a.py --fix b.md",
  },
  {
    "is added as it is to the user's own arguments",
    "ruff_format",
    { args = { "format", "-q" }, prepend_args = { "-q" } },
    "ruff -q format -q",
  },
}

describe("a user's flag", function()
  before_each(function()
    t.reset()
    t.open("a.py", "")
    vim.bo.expandtab, vim.bo.shiftwidth = true, 2
  end)

  for _, case in ipairs(CASES) do
    it(case[1], function()
      assert.equal(case[4], words(case[2], case[3]))
    end)
  end

  it("stands beside a built-in flag that adds up", function()
    assert.matches(
      "check %-%-select=F401 .*%-%-select=I001",
      words("ruff_organize_imports", { prepend_args = { "--select=F401" } })
    )
  end)

  it("wins over default_config, which otherwise follows a launcher", function()
    local config = { path = t.project({ ["ruff.toml"] = "" }) .. "/ruff.toml" }
    local own = words("ruff_format", { default_config = config, prepend_args = { "--config=mine.toml" } })
    assert.equal("ruff format --config=mine.toml " .. RUFF_REST, own)
    local launched = words("ruff_format", { default_config = config, command = "uv", prepend_args = { "run", "ruff" } })
    assert.equal(("uv run ruff format --config %s %s"):format(config.path, RUFF_REST), launched)
  end)
end)
