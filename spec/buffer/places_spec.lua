local editing = require("spec.buffer.editing")
local random_text = require("spec.text.random_text")
local support = require("spec.support")

local go_to, numbered, replace, start = editing.go_to, editing.numbered, editing.replace, editing.start
local text_at = editing.text_at
local namespace = vim.api.nvim_create_namespace("spec")

local JOINED = "call#(first#,'second#')"
local SPLIT = 'call#(\n  first#,\n  "second#",\n)'

local function extmark(buf, id)
  local found = vim.api.nvim_buf_get_extmark_by_id(buf, namespace, id, { details = true })
  return { found[1], found[2], found[3].end_row, found[3].end_col }, found[3]
end

local function keys(text)
  vim.cmd("silent normal! " .. vim.keycode(text))
end

describe("after replaceLines", function()
  before_each(support.reset)

  --- Puts every kind of mark on random tokens, replaces the text, and expects them on the same tokens.
  local function check_marks(random, old, new, extmark_count)
    local buf = start(old.lines)
    local checks = {}
    local function on_random_token(place)
      local index = random(1, #old.spans)
      table.insert(checks, { check = place(old.spans[index]), span = new.spans[index] })
    end
    for _, name in ipairs({ "'a", "'b", "'Z", "'[", "']", "''", "." }) do
      on_random_token(function(from)
        vim.fn.setpos(name, { 0, from.row + 1, from.col + 1, 0 })
        return function(to)
          assert.same({ name, to.row + 1, to.col + 1 }, { name, unpack(vim.fn.getpos(name), 2, 3) })
        end
      end)
    end
    for _ = 1, extmark_count do
      on_random_token(function(from)
        local is_range = random(0, 1) == 1
        local options = is_range and { end_col = from.end_col, end_right_gravity = random(0, 1) == 1 } or {}
        options.right_gravity = random(0, 1) == 1
        local id = vim.api.nvim_buf_set_extmark(buf, namespace, from.row, from.col, options)
        return function(to)
          assert.same(
            { to.row, to.col, is_range and to.row or nil, is_range and to.end_col or nil },
            (extmark(buf, id))
          )
        end
      end)
    end
    replace(buf, new.lines)
    for _, entry in ipairs(checks) do
      entry.check(entry.span)
    end
    vim.cmd("bwipeout!")
  end

  it("every mark is on its token when only whitespace changed", function()
    local random = random_text.generator(41)
    for round = 1, 300 do
      local old, new = random_text.respaced(random, round % 15 == 0 and 3000 or random(1, 40))
      check_marks(random, old, new, 20)
    end
  end)

  it("every mark is on its token when a long line is split or made", function()
    local random = random_text.generator(42)
    for _ = 1, 4 do
      local spread = random_text.respaced(random, 3000)
      local long = { lines = { (table.concat(spread.lines):gsub("%s", "")) }, spans = {} }
      local col = 0
      for index, span in ipairs(spread.spans) do
        long.spans[index] = { row = 0, col = col, end_col = col + span.end_col - span.col }
        col = long.spans[index].end_col
      end
      check_marks(random, long, spread, 200)
      check_marks(random, spread, long, 200)
    end
  end)

  for _, count in ipairs({ 40, 600 }) do
    for name, layouts in pairs({ split = { JOINED, SPLIT }, joined = { SPLIT, JOINED } }) do
      describe(("on %d statements that are %s"):format(count, name), function()
        local buf
        local middle = count - 20
        local function reformat()
          replace(buf, numbered(layouts[2], count))
        end
        local function word_at(mark)
          return text_at(mark):match("^%w+")
        end
        before_each(function()
          buf = start(numbered(layouts[1], count))
        end)

        it("each window of each tab keeps its cursor and top line", function()
          vim.cmd("vsplit | tab split | tabnew")
          local windows = {}
          for offset, win in ipairs(vim.fn.win_findbuf(buf)) do
            windows[middle + offset] = win
            vim.api.nvim_win_call(win, function()
              go_to("call" .. middle + offset .. "(")
              local top = vim.fn.line(".")
              go_to("second" .. middle + offset + 1)
              vim.fn.winrestview({ topline = top })
            end)
          end
          reformat()
          for number, win in pairs(windows) do
            local words = vim.api.nvim_win_call(win, function()
              return { vim.fn.getline(vim.fn.winsaveview().topline):match("^%w+"), word_at(".") }
            end)
            assert.same({ "call" .. number, "second" .. number + 1 }, words)
          end
        end)

        it("the marks of a hidden buffer follow", function()
          go_to("first" .. middle)
          keys("mavel<Esc>")
          go_to("second" .. middle)
          keys("mA")
          start("other")
          reformat()
          vim.api.nvim_set_current_buf(buf)
          assert.equal("first" .. middle, word_at("'a"))
          assert.equal("second" .. middle, word_at("'A"))
          assert.equal("second" .. middle, word_at("'\""))
          keys("gvy")
          assert.equal("first" .. middle .. ",", vim.fn.getreg('"'))
        end)

        for _, still_active in ipairs({ false, true }) do
          it(
            ("a linewise selection that is %s covers its statement"):format(still_active and "active" or "over"),
            function()
              go_to("call" .. middle .. "(")
              keys("V%" .. (still_active and "" or "<Esc>"))
              reformat()
              keys(still_active and "y" or "gvy")
              assert.equal(layouts[2]:gsub("#", middle) .. "\n", vim.fn.getreg('"'))
            end
          )
        end

        it("an active selection keeps its text and mode", function()
          for mode, enter in pairs({ v = "ve", s = "ve<C-g>" }) do
            buf = start(numbered(layouts[1], count))
            go_to("second" .. middle)
            keys(enter)
            reformat()
            assert.equal(mode, vim.fn.mode())
            assert.same({ "second" .. middle }, vim.fn.getregion(vim.fn.getpos("v"), vim.fn.getpos(".")))
            keys("<Esc>")
          end
        end)

        it("jumps, quickfix entries and signs stay in their statement", function()
          go_to("second" .. middle)
          local line = vim.fn.line(".")
          keys("ggG")
          vim.fn.setqflist({ { bufnr = buf, lnum = line + #vim.split(layouts[1], "\n") * 3 } })
          vim.fn.sign_define("spec", { text = "x" })
          vim.fn.sign_place(1, "spec", "spec", buf, { lnum = line })
          reformat()
          local function statement_at(lnum)
            return math.ceil(lnum / #vim.split(layouts[2], "\n"))
          end
          local jumps = vim.fn.getjumplist()[1]
          assert.equal(middle, statement_at(jumps[#jumps - 1].lnum))
          -- 0.10 and 0.11 leave a quickfix entry behind when its line is joined to the one above.
          if name == "split" or vim.fn.has("nvim-0.12") == 1 then
            assert.equal(middle + 3, statement_at(vim.fn.getqflist()[1].lnum))
          end
          assert.equal(middle, statement_at(vim.fn.sign_getplaced(buf, { group = "*" })[1].signs[1].lnum))
          vim.fn.setqflist({}, "f")
        end)

        it("an extmark covers a string whose quotes changed", function()
          go_to("second" .. middle)
          local row, col = vim.fn.line(".") - 1, vim.fn.col(".") - 2
          local id =
            vim.api.nvim_buf_set_extmark(buf, namespace, row, col, { end_col = col + #("second" .. middle) + 2 })
          reformat()
          local at = extmark(buf, id)
          local quote = name == "split" and '"' or "'"
          assert.same(
            { quote .. "second" .. middle .. quote },
            vim.api.nvim_buf_get_text(buf, at[1], at[2], at[3], at[4], {})
          )
        end)
      end)
    end
  end

  it("an extmark that had to be set again keeps its decorations", function()
    local buf = start("word")
    local ids, expected = {}, {}
    for index, options in ipairs({
      {
        end_col = 4,
        hl_group = "Error",
        priority = 7,
        conceal = "",
        spell = false,
        url = "file:///a",
        invalidate = true,
      },
      { virt_text = { { "a", { "Error", "Bold" } } }, virt_text_win_col = 9, hl_mode = "combine" },
      { virt_text = { { "a", "Error" } }, virt_text_pos = "inline", conceal = "x", end_col = 4, undo_restore = false },
      { virt_lines = { { { "a", "Error" } } }, virt_lines_above = true },
      { sign_text = "x", sign_hl_group = "Error", line_hl_group = "Error", number_hl_group = "Error" },
    }) do
      options.right_gravity = false
      ids[index] = vim.api.nvim_buf_set_extmark(buf, namespace, 0, 0, options)
      expected[index] = select(2, extmark(buf, ids[index]))
      expected[index].end_col = options.end_col and 6
    end
    replace(buf, "  word")
    for index, id in ipairs(ids) do
      local at, details = extmark(buf, id)
      assert.same({ 2, expected[index] }, { at[2], details })
    end
  end)

  it("the cursor, marks and extmarks go with a line that was moved", function()
    local buf = start("import zlib\nimport json\nimport math\n\nmain()")
    go_to("zlib")
    keys("ma")
    local id = vim.api.nvim_buf_set_extmark(buf, namespace, 0, 7, { end_col = 11 })
    replace(buf, "import json\nimport math\nimport zlib\n\nmain()")
    assert.same({ "zlib", "zlib", { 2, 7, 2, 11 } }, { text_at("."), text_at("'a"), (extmark(buf, id)) })
  end)

  it("the cursor keeps its token when every line has other words", function()
    local buf = start(numbered("old(#, kept#)", 900))
    go_to("kept700")
    replace(buf, numbered("renamed(#, kept#)", 900))
    assert.equal("kept700)", text_at("."))
  end)

  it("the cursor is not taken to another line with the same words", function()
    local buf = start("width = left + right\nlongest = max(longest,\n  width)")
    go_to("left")
    replace(buf, "width = (\n  left + right\n)\nlongest = max(\n  longest, width\n)")
    assert.equal("left + right", text_at("."))
  end)

  it("the cursor on a deleted line goes to the next one", function()
    local buf = start("first\nunused\nlast")
    go_to("used")
    replace(buf, "first\nlast")
    assert.equal("last", text_at("."))
  end)

  it("j aims for the new column, or still for the end after $", function()
    local buf = start("a=b\n0123456789")
    keys("2l")
    replace(buf, "a = b\n0123456789")
    keys("j")
    assert.equal("456789", text_at("."))
    keys("k$")
    replace(buf, "a=b\n0123456789")
    keys("j")
    assert.equal("9", text_at("."))
  end)

  it("typing goes on at the same place in Insert mode", function()
    for typed, expected in pairs({ ["A"] = "f(\n  a\n)X\n", ["fai"] = "f(\n  Xa\n)\n" }) do
      local buf = start("f(a)")
      vim.keymap.set("i", "<F2>", function()
        replace(buf, "f(\n  a\n)")
      end, { buffer = buf })
      vim.api.nvim_feedkeys(vim.keycode(typed .. "<F2>X<Esc>"), "x", false)
      assert.equal(expected, support.text())
    end
  end)

  it("the line marks of the last line stay when lines are added or removed below it", function()
    local buf = start("first\nlast")
    vim.fn.setloclist(0, { { bufnr = buf, lnum = 2 } })
    replace(buf, "first\nlast\nadded\nadded")
    assert.equal(2, vim.fn.getloclist(0)[1].lnum)
  end)
end)
