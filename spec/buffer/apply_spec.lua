local editing = require("spec.buffer.editing")
local random_text = require("spec.text.random_text")
local support = require("spec.support")

local numbered, replace, start = editing.numbered, editing.replace, editing.start

describe("replaceLines", function()
  before_each(support.reset)

  it("leaves equal text alone", function()
    local buf = support.open("a.txt", "a\nb\n")
    local tick = vim.b.changedtick
    assert.is_false(replace(buf, "a\nb"))
    assert.equal(tick, vim.b.changedtick)
    assert.is_false(vim.bo.modified)
  end)

  it("is one undo step of its own, which returns to the change", function()
    local before = numbered("line #", 50) .. "\nx=1\n" .. numbered("more #", 20) .. "\ny=2"
    local buf = start(before)
    assert.is_true(replace(buf, (before:gsub("=", " = "))))
    vim.cmd("silent undo")
    assert.equal(before .. "\n", support.text())
    assert.equal("x=1", vim.fn.getline("."))
  end)

  it("joins the previous undo step when asked, in a buffer that is not current too", function()
    local buf = support.open("a.txt", "a\n")
    replace(buf, "b")
    start("other")
    replace(buf, "c", { undojoin = true })
    vim.cmd("silent buffer " .. buf .. " | silent undo")
    assert.same({ "a" }, support.lines())
  end)

  it("makes a new step when asked to join right after an undo", function()
    local buf = support.open("a.txt", "a\n")
    replace(buf, "b")
    vim.cmd("silent undo")
    replace(buf, "c", { undojoin = true })
    assert.equal("", vim.v.errmsg)
    vim.cmd("silent undo")
    assert.same({ "a" }, support.lines())
  end)

  it("is an undo step apart from what is typed before and after it in Insert mode", function()
    local buf = support.open("a.txt", "x=1\nz\n")
    vim.keymap.set("i", "<F2>", function()
      replace(buf, (support.text():gsub("=", "\n= "):gsub("\n$", "")))
    end, { buffer = buf })
    vim.api.nvim_feedkeys(vim.keycode("GAab<F2>cd<CR>ef<Esc>"), "xt", false)
    for _, text in ipairs({ "x\n= 1\nzab\n", "x=1\nzab\n", "x=1\nz\n" }) do
      vim.cmd("silent undo")
      assert.equal(text, support.text())
    end
  end)

  it("leaves an emptied buffer to be written as an empty file", function()
    local buf, path = support.open("a.txt", "\n\n")
    replace(buf, "")
    vim.cmd("silent write")
    assert.equal("", support.read(path))
  end)

  it("refuses a buffer that is not modifiable", function()
    local buf = start("a")
    vim.bo.modifiable = false
    assert.error_matches(function()
      replace(buf, "b")
    end, "setlocal modifiable")
  end)

  it("gives exactly the new text for random pairs, and undoes and redoes it", function()
    local random = random_text.generator(31)
    for round = 1, 600 do
      local before, after = random_text.pair(random, round % 30 == 0 and 6000 or 60, round % 2 == 0)
      local buf = start(before)
      if replace(buf, after) then
        vim.cmd("silent undo")
        assert.same(before, support.lines())
        vim.cmd("silent redo")
        assert.same(after, support.lines())
      end
      vim.cmd("bwipeout!")
    end
  end)

  it("gives exactly the new text for random pairs around a long line", function()
    local random = random_text.generator(37)
    for _ = 1, 200 do
      local before, after = random_text.pair(random, 60)
      table.insert(before, math.ceil(#before / 2), ("long "):rep(900))
      table.insert(after, math.ceil(#after / 2), ("long "):rep(900) .. "line")
      local buf = start(before)
      replace(buf, after)
      assert.same(after, support.lines())
      vim.cmd("silent undo")
      assert.same(before, support.lines())
      vim.cmd("bwipeout!")
    end
  end)

  it("makes few edits for many changes where nothing points", function()
    for _, template in ipairs({ "  call(#, 'a')", 'call(#, "a");', "other(#)" }) do
      local buf = start(numbered("call(#, 'a')", 3000))
      local tick = vim.b.changedtick
      replace(buf, numbered(template, 3000))
      assert.is_true(vim.b.changedtick - tick < 20)
    end
  end)

  it("does not copy a long line for each extmark on it", function()
    local buf = start((numbered("item#,", 4000):gsub("\n", "")))
    local namespace = vim.api.nvim_create_namespace("spec")
    for col in support.lines()[1]:gmatch("()item") do
      vim.api.nvim_buf_set_extmark(buf, namespace, 0, col - 1, {})
    end
    local rewritten = 0
    vim.api.nvim_buf_attach(buf, false, {
      on_lines = function(_, _, _, _, _, _, old_bytes)
        rewritten = rewritten + old_bytes
      end,
    })
    local length = #support.text()
    replace(buf, (numbered("item#, ", 4000):gsub("\n", "")))
    assert.is_true(rewritten < 50 * length)
  end)

  it("keeps a treesitter tree in step", function()
    for _, count in ipairs({ 3, 400 }) do
      local buf = start(numbered("local a#={1,\n'é'}", count))
      local parser = vim.treesitter.get_parser(buf, "lua")
      parser:parse()
      replace(buf, numbered('local a# = {\n  1, "é",\n}', count))
      local function leaves(node, found)
        table.insert(found, node:type() .. table.concat({ node:range(true) }, ":"))
        for child in node:iter_children() do
          leaves(child, found)
        end
        return found
      end
      local fresh = vim.treesitter.get_parser(start(support.lines(buf)), "lua")
      assert.same(leaves(fresh:parse()[1]:root(), {}), leaves(parser:parse()[1]:root(), {}))
    end
  end)

  it("keeps a language server in step", function()
    require("spec.support.tools").use("clangd")
    for _, count in ipairs({ 3, 300, 400 }) do
      local buf, _, folder = support.open("a.c", numbered("/* é😀 */int\n  v#=#;", count) .. "\nint gone;\n")
      local client = vim.lsp.get_client_by_id(vim.lsp.start({ name = "clangd", cmd = { "clangd" }, root_dir = folder }))
      support.wait(function()
        return client.initialized
      end, "clangd")
      -- Extmarks keep the edits from being merged.
      for row = 0, count == 400 and 2 * count - 1 or -1 do
        vim.api.nvim_buf_set_extmark(buf, vim.api.nvim_create_namespace("spec"), row, 2, {})
      end
      replace(buf, numbered("/* é😀 */ int v# = #;", count))
      local params = { textDocument = { uri = vim.uri_from_bufnr(buf) } }
      local symbols = vim.lsp.buf_request_sync(buf, "textDocument/documentSymbol", params, 60000)[client.id].result
      assert.equal(count, #symbols)
      for number, symbol in ipairs(symbols) do
        local at = symbol.selectionRange.start
        local col = client.offset_encoding == "utf-8" and 17 or 14
        assert.same({ "v" .. number, number - 1, col }, { symbol.name, at.line, at.character })
      end
    end
  end)
end)
