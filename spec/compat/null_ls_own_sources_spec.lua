-- The built-ins of null-ls that stand for no tool in the catalog.
local actions = require("spec.support.actions")
local n = require("spec.compat.adapted")
local t = require("spec.support")
local tools = require("spec.support.tools")

local function free_port()
  local socket = vim.uv.new_tcp()
  socket:bind("127.0.0.1", 0)
  local port = socket:getsockname().port
  socket:close()
  return port
end

local function listens(port)
  local opened, channel = pcall(vim.fn.sockconnect, "tcp", "127.0.0.1:" .. port)
  return opened and vim.fn.chanclose(channel) == 1
end

describe("null-ls", function()
  local builtins

  local function use(...)
    require("null-ls").setup({ sources = { ... }, default_timeout = 60000 })
  end

  before_each(function()
    t.reset()
    require("preen")
    builtins = require("null-ls").builtins
  end)
  after_each(t.reset)

  it("formats with a running blackd, by its config, and tells why it could not", function()
    tools.use("blackd")
    local port = free_port()
    local config = { hostname = "127.0.0.1", port = port, line_length = 12, skip_string_normalization = true }
    use(builtins.formatting.blackd.with({ config = config }))
    local argv = { "python3", "-m", "blackd", "--bind-host", "127.0.0.1", "--bind-port", tostring(port) }
    local server = vim.system(argv, { detach = true })
    t.on_reset.blackd = function()
      vim.uv.kill(-server.pid, "sigkill")
    end
    t.wait(function()
      return listens(port)
    end, "blackd")
    t.open("a.py", "a=['яя😀',100,200]\n")
    local formatted = "a = [\n    'яя😀',\n    100,\n    200,\n]\n"
    assert.same({ formatted, formatted, "" }, { n.format(), n.format(), t.noticed() })
    n.type_line("b = (")
    assert.equal(formatted .. "b = (\n", n.format())
    n.notice("it answered 400")
  end)

  it("leaves the text alone when no isortd runs", function()
    tools.use("blackd")
    use(builtins.formatting.isortd.with({ config = { hostname = "127.0.0.1", port = free_port() } }))
    t.open("a.py", "import sys, os\n")
    assert.equal("import sys, os\n", n.format())
    n.notice("Failed to connect")
  end)

  it("offers proselint's replacements for unsaved text, without its linter", function()
    tools.use("proselint")
    use(builtins.code_actions.proselint)
    t.open("a.md", "Hello.\n")
    n.type_line("яя😀 it is alot; fine.")
    assert.same({}, (actions.menu()))
    vim.api.nvim_win_set_cursor(0, { 2, 0 })
    actions.pick('Change to "a lot"')
    assert.equal("Hello.\nяя😀 it is a lot; fine.\n", t.text())
  end)

  it("names the plugin that a source needs", function()
    local offering, completing = builtins.code_actions, builtins.completion
    use(offering.refactoring, offering.ts_node_action, completing.nvim_snippets, completing.vsnip)
    t.open("a.lua", "return\n")
    assert.same({ {}, {} }, { (actions.menu()), actions.ask("textDocument/completion").items })
    for _, missing in ipairs({ "'refactoring' not found", "'ts-node-action' not found", "'snippets' not", "vsnip#" }) do
      n.notice(missing)
    end
  end)
end)
