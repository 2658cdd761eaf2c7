local t = require("spec.support")
local tools = require("spec.support.tools")

local MESSY = 'const char *s="яя😀";int   kept=1;\nint   other=2;\n'
local TIDY = 'const char *s = "яя😀";\nint kept = 1;\nint other = 2;\n'

local function attach(folder, encoding, name)
  local cmd = { "clangd", "--offset-encoding=" .. encoding, "--background-index=false", "--log=error" }
  local id = vim.lsp.start({ name = name or "clangd", cmd = cmd, root_dir = folder, offset_encoding = encoding })
  t.wait(function()
    return #vim.lsp.get_clients({ bufnr = 0, id = id, method = "textDocument/formatting" }) == 1
      and vim.lsp.get_client_by_id(id).initialized
  end, "clangd")
  return id
end

describe("formatting with a language server", function()
  local preen
  before_each(function()
    t.reset()
    tools.use("clangd")
    preen = require("preen")
    preen.formatters.add = { command = "sed", args = { "$aint   added;" } }
  end)

  for _, encoding in ipairs({ "utf-8", "utf-16", "utf-32" }) do
    it("keeps marks on their tokens in " .. encoding, function()
      attach(select(3, t.open("a.c", MESSY)), encoding)
      vim.api.nvim_buf_set_mark(0, "a", 1, MESSY:find("kept") - 1, {})
      t.format({ lsp_format = "prefer" })
      assert.same({ TIDY, { 2, 4 } }, { t.text(), vim.api.nvim_buf_get_mark(0, "a") })
      vim.cmd("silent undo")
      t.format({ lsp_format = "prefer", range = { start = { 2, 0 }, ["end"] = { 2, 13 } } })
      assert.equal("int other = 2;", t.lines()[#t.lines()])
    end)
  end

  it("does not fall back on a server for a file that auto leaves alone", function()
    preen.setup({ auto = true, lint_on = false })
    local files = { [".clang-format"] = "", [".gitattributes"] = "a.c linguist-generated" }
    attach(select(3, t.open("a.c", MESSY, files)), "utf-16")
    t.format({ lsp_format = "fallback" })
    assert.equal(MESSY, t.text())
  end)

  it("follows lsp_format, the client filters and servers named in a chain", function()
    local id = attach(select(3, t.open("a.c", "int   a;\n")), "utf-16")
    for _, case in ipairs({
      { { lsp_format = "never", formatters = { "add" } }, "int   a;\nint   added;\n" },
      { { lsp_format = "fallback", formatters = { "add" } }, "int   a;\nint   added;\n" },
      { { lsp_format = "fallback" }, "int a;\n" },
      { { lsp_format = "prefer", formatters = { "add" } }, "int a;\n" },
      { { lsp_format = "first", formatters = { "add" } }, "int a;\nint   added;\n" },
      { { lsp_format = "last", formatters = { "add" } }, "int a;\nint added;\n" },
      { { lsp_format = "last", formatters = { "add" }, async = true }, "int a;\nint added;\n" },
      { { formatters = { "add", "lsp:clangd", "trim_newlines" } }, "int a;\nint added;\n" },
      { { formatters = { "lsp:other" } }, "int   a;\n" },
      { { lsp_format = "prefer", id = id, name = "clangd" }, "int a;\n" },
      { { lsp_format = "prefer", id = id + 1 }, "int   a;\n" },
      { { lsp_format = "prefer", name = "other" }, "int   a;\n" },
      {
        {
          lsp_format = "prefer",
          filter = function()
            return false
          end,
        },
        "int   a;\n",
      },
      { { lsp_format = "prefer", dry_run = true }, "int   a;\n" },
    }) do
      vim.o.undolevels = vim.o.undolevels
      local result = t.format(case[1])
      assert.equal(case[2], t.text(), vim.inspect(case[1]))
      if result.did_edit and not case[1].dry_run then
        vim.cmd("silent undo")
      end
      assert.equal("int   a;\n", t.text())
    end
    preen.setup({ default_format_opts = { lsp_format = "fallback" } })
    assert.same({ {}, true }, { preen.list_formatters_to_run() })
  end)

  it("runs a source action as a step, with ruff's server", function()
    tools.use("ruff")
    local _, _, folder = t.open("a.py", "import sys\nimport os\nprint( 'яя😀',os,sys )\n")
    local id = vim.lsp.start({ name = "ruff", cmd = { "ruff", "server" }, root_dir = folder })
    t.wait(function()
      return #vim.lsp.get_clients({ bufnr = 0, id = id, method = "textDocument/formatting" }) == 1
    end, "ruff")
    assert.same({ did_edit = true }, t.format({ formatters = { "source.organizeImports", "lsp" } }))
    assert.equal('import os\nimport sys\n\nprint("яя😀", os, sys)\n', t.text())
  end)

  describe("that is faulty", function()
    --- A server whose answer to a formatting request is whatever `answer` passes on.
    local function serve(answer)
      vim.lsp.start({
        name = "faulty",
        cmd = function(dispatchers)
          local closed = false
          return {
            request = function(method, params, reply)
              if method == "initialize" then
                reply(nil, { capabilities = { documentFormattingProvider = true } })
              else
                answer(reply, params)
              end
              return true, 1
            end,
            notify = function()
              return true
            end,
            is_closing = function()
              return closed
            end,
            terminate = function()
              closed = true
              dispatchers.on_exit(0, 0)
            end,
          }
        end,
      })
    end
    local function edit(last_line, text)
      return {
        range = { start = { line = 0, character = 0 }, ["end"] = { line = last_line, character = 0 } },
        newText = text,
      }
    end

    it("moves no marks by replacing the whole buffer", function()
      t.open("a.txt", "a  b\nc\n")
      vim.api.nvim_buf_set_mark(0, "a", 1, 3, {})
      serve(function(reply, params)
        reply(nil, { edit(99, params.options.word .. "\na b\nc\n") })
      end)
      t.format({ lsp_format = "prefer", formatting_options = { word = "top" } })
      assert.same({ { "top", "a b", "c" }, { 2, 2 } }, { t.lines(), vim.api.nvim_buf_get_mark(0, "a") })
    end)

    it("adds no blank line by supplying the final newline", function()
      t.open("a.txt", "a")
      serve(function(reply)
        local at = { line = 0, character = 1 }
        reply(nil, { { range = { start = at, ["end"] = at }, newText = "\n" } })
      end)
      t.format({ lsp_format = "prefer" })
      assert.same({ "a" }, t.lines())
    end)

    it("drops an answer about text that was typed and undone meanwhile", function()
      t.open("a.txt", "a\n")
      serve(function(reply)
        vim.cmd("normal! Ax")
        vim.cmd("silent undo")
        reply(nil, { edit(1, "AX\n") })
      end)
      assert.matches("changed while", t.format({ lsp_format = "prefer" }).err)
      assert.same({ "a" }, t.lines())
    end)

    for message, answer in pairs({
      ["timed out"] = function() end,
      ["out of order"] = function(reply)
        reply({ code = 1, message = "out of order" })
      end,
      ["overlap"] = function(reply)
        reply(nil, { edit(1, "x"), edit(2, "y") })
      end,
      ["removed all the text"] = function(reply)
        reply(nil, { edit(99, "") })
      end,
    }) do
      it("leaves the buffer alone and says: " .. message, function()
        t.open("a.txt", "a\nb\n")
        serve(answer)
        assert.matches(message, t.format({ lsp_format = "prefer", timeout_ms = 200 }).err)
        assert.same({ "a", "b" }, t.lines())
      end)
    end
  end)
end)
