local t = require("spec.support")

describe('on_timeout = "background"', function()
  local folder, path

  --- The tool notes each start, and answers once the file `go` exists.
  local function setup(options)
    path, folder = select(2, t.open("a.txt", "a\n"))
    local script = ('echo $$ >>"%s/starts"; until [ -e "%s/go" ]; do sleep 0.02; done; tr a-z A-Z'):format(
      folder,
      folder
    )
    require("preen").setup(vim.tbl_extend("force", {
      formatters_by_ft = { text = { "upper" } },
      formatters = { upper = { command = t.script(script), side_effect_free = true } },
      format_on_save = { timeout_ms = 10, on_timeout = "background" },
    }, options or {}))
  end
  local function finish()
    t.write(folder .. "/go", "")
    t.wait(function()
      return require("preen").status() == ""
    end, "the format")
    return { t.read(path), t.text(), vim.bo.modified, #t.pids_in(folder .. "/starts", 1), t.noticed() }
  end
  before_each(t.reset)

  it("writes the text as it is, and again when the same run has ended", function()
    setup()
    vim.cmd("normal! Ax")
    vim.cmd("silent write")
    assert.equal("ax\n", t.read(path))
    vim.cmd("silent write")
    assert.same({ "AX\n", "AX\n", false, 1, "" }, finish())
  end)

  it("takes over a run that began ahead of the save", function()
    setup({ format_ahead = true })
    vim.cmd("normal! Ax")
    vim.cmd("doautocmd InsertLeave")
    t.pids_in(folder .. "/starts", 1)
    vim.cmd("silent write")
    assert.same({ "AX\n", "AX\n", false, 1, "" }, finish())
  end)

  it("drops the result after further typing", function()
    setup()
    vim.cmd("silent write")
    vim.cmd("normal! Ay")
    assert.same({ "a\n", "ay\n", true, 1, "" }, finish())
  end)

  it("does not write the buffer's own file after a write to another", function()
    setup()
    vim.cmd("silent write " .. folder .. "/other.txt")
    assert.same({ "a\n", "A\n", true, 1, "" }, finish())
  end)

  it("finishes under :wq", function()
    local file = t.project({ ["a.txt"] = "a\n" }) .. "/a.txt"
    local config = [[require("preen").setup({ formatters_by_ft = { text = { "upper" } },
      formatters = { upper = { command = "sh", args = { "-c", "sleep 0.2; tr a-z A-Z" } } },
      format_on_save = { timeout_ms = 1, on_timeout = "background" } })]]
    assert.same({ 0, "A\n" }, { t.run_nvim(config, { "wq" }, { file }).code, t.read(file) })
  end)
end)
