local support = require("spec.support")
local tools = require("spec.support.tools")

local UPPER = { command = "tr", args = { "a-z", "A-Z" } }
local TIME = 60000

describe("conform", function()
  local conform
  before_each(function()
    support.reset()
    conform = require("preen") and require("conform")
  end)

  it("formats on save with a real tool, and says nothing of keys that conform passes over", function()
    tools.use("stylua")
    conform.setup({
      formatters_by_ft = { lua = { "stylua", async = false } },
      formatters = { stylua = { prepend_args = { "--indent-type", "Spaces", "--indent-width", "3" } } },
      default_format_opts = { timeout_ms = TIME, async = false },
      format_on_save = { pattern = "*", lsp_fallback = true },
      format = {},
    })
    local _, path = support.open("a.lua", "if a then b() end\n")
    vim.cmd("silent write")
    assert.equal("if a then\n   b()\nend\n", support.read(path))
    assert.equal("", support.noticed())
  end)

  it("adds no lint triggers and no background formatting", function()
    conform.setup({ format_on_save = {} })
    require("lint").linters_by_ft = { text = { "codespell" } }
    local events = {}
    for _, autocmd in ipairs(vim.api.nvim_get_autocmds({})) do
      if vim.startswith(autocmd.group_name or "", "preen") and autocmd.event ~= "User" then
        table.insert(events, autocmd.event)
      end
    end
    assert.same({ "BufWritePre" }, events)
  end)

  it("decides anew at each setup whether saving formats, but leaves preen's own setting", function()
    local _, path = support.open("a.txt", "a\n")
    conform.setup({ formatters = { upper = UPPER }, formatters_by_ft = { text = { "upper" } }, format_on_save = {} })
    conform.setup()
    vim.cmd("silent write")
    assert.equal("a\n", support.read(path))
    require("preen").setup({ format_on_save = { timeout_ms = TIME } })
    conform.setup({})
    vim.cmd("silent write")
    assert.equal("A\n", support.read(path))
  end)

  it("passes on the callback of a format_after_save function", function()
    local _, path = support.open("a.txt", "a\n")
    local edited
    conform.setup({
      formatters = { upper = UPPER },
      format_after_save = function()
        return { formatters = { "upper" }, lsp_fallback = true }, function(_, did_edit)
          edited = did_edit
        end
      end,
    })
    vim.cmd("silent write")
    support.wait(function()
      return edited
    end)
    assert.equal("A\n", support.read(path))
  end)

  it("shares tables that can be assigned and iterated", function()
    local preen = require("preen")
    conform.formatters_by_ft = { lua = { "stylua" } }
    conform.formatters.upper = UPPER
    preen.formatters_by_ft.text = { "upper" }
    assert.same({ lua = { "stylua" }, text = { "upper" } }, vim.deepcopy(conform.formatters_by_ft))
    assert.same({ "upper" }, vim.tbl_keys(preen.formatters))
    conform.setup({ default_format_opts = { quiet = true } })
    assert.same({ quiet = true }, conform.default_format_opts)
  end)

  it("describes formatters", function()
    support.open("a.txt", "a\n")
    conform.setup({
      formatters = { upper = UPPER, absent = { command = "no-such-tool" } },
      formatters_by_ft = { text = { "absent", "upper" } },
    })
    local upper = { name = "upper", command = "tr", available = true }
    assert.same({ command = "tr", args = UPPER.args, stdin = true }, conform.get_formatter_config("upper"))
    assert.is_nil(conform.get_formatter_config("nothing"))
    assert.same(upper, conform.get_formatter_info("upper"))
    assert.same({ upper }, conform.list_formatters())
    assert.same({ { upper }, false }, { conform.list_formatters_to_run() })
    assert.equal(2, #conform.list_all_formatters())
    assert.same({ "absent", "upper" }, conform.list_formatters_for_buffer())
    assert.is_string(require("conform.formatters").list_all_formatters().black.url)
  end)

  it("takes buf for bufnr, nested lists and old names", function()
    local buf = support.open("a.txt", "a\n")
    vim.cmd("new")
    conform.formatters = { upper = UPPER, absent = { command = "no-such-tool" }, rev = { command = "false" } }
    conform.formatters_by_ft.text = { { "absent", "upper", "rev" } }
    assert.is_true(conform.format({ buf = buf, timeout_ms = TIME }))
    assert.equal("A\n", support.text(buf))
    assert.equal("", support.noticed())
    assert.equal("clang-format", conform.get_formatter_config("clang_format").command)
  end)

  it("formats lines and serves 'formatexpr'", function()
    support.open("a.txt", "a\nb\n")
    conform.setup({
      formatters = { upper = UPPER },
      formatters_by_ft = { text = { "upper" } },
      default_format_opts = { timeout_ms = TIME },
    })
    assert.same({ nil, { "X" } }, { conform.format_lines({ "upper" }, { "x" }) })
    vim.bo.formatexpr = "v:lua.require'conform'.formatexpr()"
    vim.cmd("normal! gqj")
    assert.equal("A\nB\n", support.text())
  end)

  it("runs a built-in as its module was edited", function()
    tools.use("stylua")
    support.open("a.lua", "x = 'a'\nif x then y() end\n")
    local stylua = require("conform.formatters.stylua")
    stylua.args = { "--quote-style", "ForceSingle", "-" }
    require("conform.util").add_formatter_args(stylua, { "--indent-type", "Spaces", "--indent-width", "4" })
    conform.format({ formatters = { "stylua" }, timeout_ms = TIME })
    assert.equal("x = 'a'\nif x then\n    y()\nend\n", support.text())
  end)

  it("finds a formatter that is kept as a module, and merges overrides into it", function()
    local folder =
      support.project({ ["lua/conform/formatters/kept.lua"] = 'return { command = "echo", args = { "a" } }' })
    vim.opt.runtimepath:append(folder)
    finally(function()
      vim.opt.runtimepath:remove(folder)
    end)
    support.open("a.txt", "text\n")
    conform.formatters.kept = { append_args = { "b" } }
    conform.format({ formatters = { "kept" }, timeout_ms = TIME })
    assert.equal("a b\n", support.text())
  end)

  it("shares its log level with preen", function()
    local log = require("conform.log")
    conform.setup({ log_level = vim.log.levels.ERROR })
    assert.equal(vim.log.levels.ERROR, log.level)
    log.debug("hidden")
    log.level = vim.log.levels.DEBUG
    log.debug("shown %s", { 1 })
    assert.matches("^[^\n]* DEBUG shown { 1 }\n$", support.read(log.get_logfile()))
  end)

  describe("events", function()
    local events, autocmd
    before_each(function()
      events = {}
      autocmd = vim.api.nvim_create_autocmd("User", {
        pattern = "ConformFormat*",
        callback = function(event)
          local failed = event.data.err and event.data.err.message and " failed" or ""
          table.insert(events, event.match:sub(14) .. " " .. event.data.formatter.name .. failed)
        end,
      })
      conform.formatters = {
        upper = UPPER,
        bad = { command = "false" },
        slow = { command = "sleep", args = { "60" } },
      }
    end)
    after_each(function()
      vim.api.nvim_del_autocmd(autocmd)
    end)

    it("surround each formatter", function()
      support.open("a.txt", "a\n")
      conform.format({ formatters = { "bad", "upper" }, timeout_ms = TIME })
      assert.same({ "Pre bad", "Post bad failed", "Pre upper", "Post upper" }, events)
    end)

    it("end a formatter that timed out", function()
      support.open("a.txt", "a\n")
      conform.format({ formatters = { "slow", "upper" }, timeout_ms = 20 })
      assert.same({ "Pre slow", "Post slow failed" }, events)
    end)

    it("are not fired for each code block", function()
      support.open("a.md", "```lua\na\n```\n\n```lua\nb\n```\n")
      conform.formatters_by_ft.lua = { "upper" }
      conform.format({ formatters = { "injected" }, timeout_ms = TIME })
      assert.equal("```lua\nA\n```\n\n```lua\nB\n```\n", support.text())
      assert.same({ "Pre injected", "Post injected" }, events)
    end)
  end)
end)

describe("conform.util", function()
  local util
  before_each(function()
    support.reset()
    util = require("preen") and require("conform.util")
  end)

  it("finds roots and programs from the file", function()
    local root = support.project({ mark = "", ["node_modules/.bin/tool"] = "#!/bin/sh\n", ["a/b/c.js"] = "" })
    local ctx = { dirname = root .. "/a/b" }
    assert.equal(root, util.root_file({ "nothing", "mark" })({}, ctx))
    assert.is_nil(util.root_file("no-such-marker")({}, ctx))
    assert.equal(root .. "/node_modules/.bin/tool", util.from_node_modules("tool")({}, ctx))
    assert.equal("other", util.from_node_modules("other")({}, ctx))
    assert.equal("/bin/sh", util.find_executable({ "mark", "sh", "/bin/sh" }, "default")({}, ctx))
  end)

  it("reads the Rust edition", function()
    assert.equal("2021", util.parse_rust_edition(support.project({ ["Cargo.toml"] = '[package]\nedition = "2021"\n' })))
  end)

  it("extends and merges arguments", function()
    local function dynamic(_, ctx)
      return { ctx.word }
    end
    assert.same({ "b", "a" }, util.extend_args({ "a" }, dynamic)({}, { word = "b" }))
    assert.same({ "a", "b" }, util.extend_args(dynamic, { "b" }, { append = true })({}, { word = "a" }))
    assert.equal("b a c", util.extend_args("a c", { "b" })({}, {}))
    local formatter = { args = { "a" }, range_args = dynamic }
    util.add_formatter_args(formatter, { "b" })
    assert.same({ "b", "r" }, formatter.range_args({}, { word = "r" }))
    local base = { command = "x", args = { "a" }, env = { A = 1 } }
    local merged = util.merge_formatter_configs(base, { prepend_args = { "p" }, env = { B = 2 } })
    assert.same({ "x", { "p", "a" }, { A = 1, B = 2 } }, { merged.command, merged:args({}), merged.env })
    assert.same({ command = "x", args = { "a" }, env = { A = 1 } }, base)
  end)

  it("measures buffers and builds shell commands", function()
    local buf = support.open("a.txt", "héllo\r\nworld\r\n")
    assert.same({ 3, 9 }, { util.get_offsets_from_range(buf, { start = { 1, 3 }, ["end"] = { 2, 2 } }) })
    assert.equal("\r\n", util.buf_line_ending(buf))
    assert.equal("a b\n", vim.system(util.shell_build_argv("echo a b")):wait().stdout)
  end)
end)
