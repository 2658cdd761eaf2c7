local t = require("spec.support")

describe("where a private part of Neovim has changed,", function()
  before_each(t.reset)

  local function replace(holder, key, value)
    local original = holder[key]
    holder[key] = value
    t.on_reset[key] = function()
      holder[key] = original
    end
  end
  after_each(t.reset)

  for how, state in pairs({ gone = false, ["no table"] = 1, ["without pipes"] = { stdout = {}, stderr = print } }) do
    it("tools run though the state of vim.system is " .. how, function()
      local system = vim.system
      replace(vim, "system", function(...)
        return { pid = system(...).pid, _state = state or nil }
      end)
      t.open("a.txt", "one\n")
      local result = t.format_with({ command = t.script("tr a-z A-Z; sleep 0.2") })
      assert.same({ { did_edit = true }, { "ONE" }, "" }, { result, t.lines(), vim.v.errmsg })
    end)
  end

  local function other_arguments(_, _)
    error("called")
  end
  for how, tracking in pairs({ gone = true, renamed = {}, ["called otherwise"] = { send_changes = other_arguments } }) do
    it("edits are made one by one though the language client's tracking is " .. how, function()
      replace(package.loaded, "vim.lsp._changetracking", tracking)
      local before, during = vim.deepcopy(tracking), nil
      require("preen.util.nvim-versions").asOneLspChange(0, 0, 1, function()
        during = vim.deepcopy(tracking)
      end)
      assert.same(before, during)
    end)
  end

  it("a closed file gets its .editorconfig from the plugin's event", function()
    local real = require("editorconfig")
    replace(package.loaded, "editorconfig", {
      config = function(buf)
        assert(vim.fn.expand("<abuf>") == tostring(buf), "only the plugin knows how to call this")
        real.config(buf)
      end,
    })
    local folder = t.project({ [".editorconfig"] = "[*]\nindent_size = 3\n", ["a.lua"] = "x=1\n" })
    local document = require("preen.document.file").fileDocument(folder .. "/a.lua")
    assert.equal(3, document.indent().shiftwidth)
    document.close()
  end)
end)
