local t = require("spec.support")

local UPPER = { command = "tr", args = { "a-z", "A-Z" } }

describe("formatting", function()
  local preen
  before_each(function()
    t.reset()
    preen = require("preen")
  end)

  for fault, case in pairs({
    ["is killed after one line"] = { "head -n 1; kill -KILL $$", "killed by signal 9" },
    ["is killed by a signal that exit_codes would allow"] = { "head -n 1; kill -TERM $$", "killed by signal 15" },
    ["prints nothing"] = { "cat >/dev/null", "gave no text" },
    ["prints only blank lines"] = { "echo; echo", "gave no text" },
    ["fails"] = { "echo partial; echo 'line 2: bad syntax' >&2; exit 2", "mine failed: line 2: bad syntax" },
  }) do
    it("leaves the buffer alone if the tool " .. fault, function()
      t.open("a.txt", "one\ntwo\nthree\n")
      t.format_with({ command = t.script(case[1]), exit_codes = { 0, 15, 143 } })
      assert.same({ "one", "two", "three" }, t.lines())
      assert.matches(case[2], t.noticed(), 1, true)
    end)
  end

  it("leaves the buffer alone if the tool empties or deletes its copy", function()
    t.open("a.txt", "one\n")
    for _, script in ipairs({ ': >"$1"', 'rm "$1"' }) do
      assert.is_string(t.format_with({ command = t.script(script), args = { "$FILENAME" }, stdin = false }).err)
      assert.same({ "one" }, t.lines())
    end
  end)

  it("applies the rest of a chain in which one tool fails", function()
    t.open("a.txt", "b\na\n")
    preen.formatters = { sort = { command = "sort" }, bad = { command = t.script("echo junk; exit 1") }, upper = UPPER }
    local result = t.format({ formatters = { "sort", "bad", "upper" } })
    assert.same({ { "A", "B" }, { err = "bad failed: junk", did_edit = true } }, { t.lines(), result })
  end)

  it("tells of a failure once, and again after the tool has worked", function()
    t.open("a.txt", "bad\n")
    local picky =
      { command = t.script('read -r line; [ "$line" = good ] || { echo "cannot parse" >&2; exit 1; }; echo good') }
    for _, text in ipairs({ "bad", "bad", "good", "bad" }) do
      vim.fn.setline(1, text)
      t.format_with(picky)
    end
    assert.equal(2, #t.notices)
    preen.setup({ notify_on_error = false })
    assert.is_string(t.format_with({ command = "false" }).err)
    assert.equal(2, #t.notices)
  end)

  local awkward = {
    "x;touch y;.txt",
    [[a'b"c.txt]],
    "$(touch y).txt",
    "`touch y`.txt",
    "a b.txt",
    "100%s.txt",
    "$FILENAME$HOME.txt",
    "-n.txt",
    "a\\b&.txt",
  }
  for _, name in ipairs(awkward) do
    it("keeps the name " .. name .. " one literal argument", function()
      local _, path, folder = t.open(name, "text\n")
      for _, definition in ipairs({
        { command = "printf", args = { "%s\\n", "$FILENAME" } },
        { command = "printf", args = [['%s\n' $FILENAME]] },
        { command = "printf", args = [['%s\n' "$FILENAME"]] },
        { command = "printf", args = [['%s\n' '$FILENAME']] },
        { command = "printf", args = [['%s\n' "$(printf %s $FILENAME)"]] },
        { command = "sh", args = { "-c", [[printf '%s\n' $FILENAME]] } },
        { command = "bash", args = { "-o", "pipefail", "-c", "-e", [[printf '%s\n' $FILENAME]] } },
        { command = "sh", args = [[-c "printf '%s\n' $FILENAME"]] },
        { command = "true", args = [[&& sh -c 'printf "%s\n" $FILENAME']] },
      }) do
        vim.fn.setline(1, "text")
        t.format_with(vim.tbl_extend("error", definition, { cwd = folder }))
        assert.same({ path }, t.lines())
      end
      assert.same({ name }, t.files_in(folder))
    end)
  end

  it("formats a%20b.md through a copy, and leaves no file", function()
    local _, _, folder = t.open("a%20b.md", "text\n")
    t.format_with({ command = "sed", args = { "-i", "s/text/new/", "$FILENAME" }, stdin = false })
    assert.same({ { "new" }, { "a%20b.md" } }, { t.lines(), t.files_in(folder) })
  end)

  for what, case in pairs({
    CRLF = { "a\r\nb\r\n", "A\r\nB\r\n" },
    ["no final newline"] = { "a\nb", "A\nB", "nofixendofline" },
    ["a BOM"] = { "\239\187\191a\n", "\239\187\191A\n" },
    ["Latin-1"] = { "a\233\n", "A\233\n" },
    ["UTF-16"] = { "\255\254a\0\79\4\r\0\n\0", "\255\254A\0\79\4\r\0\n\0" },
    ["NUL bytes"] = { "a\0b\nc\n", "A\0B\nC\n" },
    ["mixed line ends"] = { "a\r\nb\n", "A\r\nB\n" },
    ["no text"] = { "", "" },
  }) do
    for how, definition in pairs({
      stdin = UPPER,
      ["a copy"] = { command = "sed", args = { "-i", "y/abc/ABC/", "$FILENAME" }, stdin = false },
    }) do
      it(("saves a file with %s as it was stored, through %s"):format(what, how), function()
        local _, path = t.open("a.txt", case[1])
        vim.cmd.setlocal(case[3] or "fixendofline")
        assert.is_nil(t.format_with(definition).err)
        vim.cmd("silent write")
        assert.equal(case[2], t.read(path))
      end)
    end
  end

  it("drops the CRs and the BOM that a tool adds", function()
    for _, text in ipairs({ "a\r\n", "a\n" }) do
      t.open("a.txt", text)
      t.format_with({ command = "printf", args = { [[\357\273\277A\r\nB\r\n]] } })
      assert.same({ "A", "B" }, t.lines())
    end
  end)

  it("refuses a result that the file's encoding cannot hold", function()
    t.open("a.txt", "a\233\n")
    assert.matches("latin1 cannot hold", t.format_with({ command = "echo", args = { "я" } }).err)
    assert.same({ "aé" }, t.lines())
  end)

  it("formats an unnamed buffer", function()
    vim.fn.setline(1, "text")
    vim.bo.filetype = "python"
    t.format_with({ command = "basename", args = { "$FILENAME" } })
    assert.same({ "unnamed.py" }, t.lines())
  end)

  it("keeps a blank line that the tool appends", function()
    t.open("a.txt", "a\n")
    t.format_with({ command = t.script("cat; echo") })
    assert.same({ "a", "" }, t.lines())
  end)

  it("takes the cause from a failure in JSON, past a note", function()
    t.open("a.txt", "a\n")
    local script = [[echo 'Note: with a config' >&2; echo '{"total": 1, "errors": ["no such rule"]}'; exit 1]]
    assert.matches("failed: no such rule$", t.format_with({ command = t.script(script) }).err)
  end)

  it("checks a built-in's answer until both its program and its args are another's", function()
    local script = t.script("cat >/dev/null; echo all new")
    local function failure(args)
      t.open("a.txt", "one two three four five\n")
      preen.formatters.jq = { command = script, args = args }
      local failed
      preen.format({ formatters = { "jq" }, timeout_ms = 30000 }, function(err)
        failed = err
      end)
      return failed
    end
    assert.matches("in place of the text", failure(nil))
    assert.matches("in place of the text", failure({ "run", "jq" }))
    assert.is_nil(failure({ "--other" }))
    assert.same({ "all new" }, t.lines())
  end)

  it("explains a buffer that is not modifiable", function()
    t.open("a.txt", "a\n")
    vim.bo.modifiable = false
    assert.matches("not modifiable", t.format_with(UPPER).err)
  end)

  describe("in the background", function()
    local buf, result
    local function finish()
      t.wait(function()
        return result ~= nil
      end)
      assert.equal("", t.noticed() .. vim.v.errmsg)
    end
    before_each(function()
      buf, result = t.open("a.txt", "a\n"), nil
      preen.formatters.upper = UPPER
      preen.format({ formatters = { "upper" }, async = true }, function(err)
        result = { err }
      end)
    end)

    it("overwrites nothing that was typed meanwhile", function()
      vim.cmd("normal! Atyped")
      finish()
      assert.same({ "atyped" }, t.lines())
      assert.matches("changed while", result[1])
    end)

    it("is not stopped by a dry run", function()
      t.format({ formatters = { "upper" }, dry_run = true })
      finish()
      assert.same({ "A" }, t.lines())
    end)

    it("changes no other buffer", function()
      t.open("b.txt", "b\n")
      finish()
      assert.same({ { "A" }, { "b" } }, { t.lines(buf), t.lines() })
    end)

    it("is silent if the buffer is wiped", function()
      vim.cmd("bwipeout")
      finish()
      assert.same({ "" }, t.lines())
    end)
  end)
end)
