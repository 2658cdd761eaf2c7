local t = require("spec.support")
local w = require("spec.windows.support")

if not w.active then
  return
end

local function backslashed(path)
  return (path:gsub("/", "\\"))
end

local SPELLINGS = {
  backslashes = backslashed,
  ["a small drive letter"] = function(path)
    return path:sub(1, 1):lower() .. path:sub(2)
  end,
  capitals = string.upper,
  ["a URI"] = vim.uri_from_fname,
  ["a URI with an encoded colon"] = function(path)
    return "file:///" .. path:sub(1, 1):lower() .. "%3A" .. path:sub(3):gsub(" ", "%%20")
  end,
}

describe("on Windows,", function()
  local preen, path, folder
  before_each(function()
    preen = w.start()
    path, folder = w.open("src/a b.py", "import sys\nimport os\n", { ["src/other.py"] = "" })
  end)

  local function count_about(file)
    preen.linters.mine = {
      cwd = folder,
      lint = function()
        return { { file = file, line = 1, message = "found" } }
      end,
    }
    return #t.lint("mine")
  end

  for how, spell in pairs(SPELLINGS) do
    it("a finding may name its file with " .. how, function()
      assert.same({ 1, 0 }, { count_about(spell(path)), count_about(spell(folder .. "/src/other.py")) })
    end)

    it("a server's edit may name its file with " .. how, function()
      local spelled = spell(path)
      local uri = spelled:find("^file:") and spelled or "file:///" .. spelled:gsub("\\", "/"):gsub(" ", "%%20")
      local range = { start = { line = 0, character = 7 }, ["end"] = { line = 0, character = 10 } }
      local edit = { changes = { [uri] = { { range = range, newText = "re" } } } }
      local answers = {
        initialize = { capabilities = { codeActionProvider = true } },
        ["textDocument/codeAction"] = { { title = "x", kind = "source.fixAll", edit = edit } },
      }
      local server = { notify = function() end, is_closing = function() end, terminate = function() end }
      function server.request(method, _, callback)
        vim.schedule(function()
          callback(nil, answers[method])
        end)
        return true, 1
      end
      local id = vim.lsp.start({
        name = how,
        cmd = function()
          return server
        end,
      })
      t.wait(function()
        return vim.lsp.get_client_by_id(id).initialized
      end)
      assert.same({ did_edit = true }, t.format_with({ lsp = { name = how, action = "source.fixAll" } }))
      assert.equal("import re", t.lines()[1])
    end)
  end

  it("a finding may name its file from the root, with backslashes", function()
    assert.same(
      { 1, 1, 0 },
      { count_about([[src\a b.py]]), count_about([[.\src\a b.py]]), count_about([[src\other.py]]) }
    )
  end)

  for format, parser in pairs({
    sarif = { "from_sarif" },
    pylint = { "from_errorformat", "%f:%l: %m" },
    concise = { "from_errorformat", "%f:%l:%c: %m" },
  }) do
    it(("ruff's %s output is read, with a drive letter in it"):format(format), function()
      preen.linters.mine = {
        command = "ruff",
        args = { "check", "--no-cache", "--select=F401", "--output-format=" .. format, "$FILENAME" },
        stdin = false,
        cwd = t.root,
        parser = require("preen.parser")[parser[1]](parser[2]),
      }
      assert.equal(2, #t.lint("mine"))
    end)
  end

  it("ruff's language server formats and sorts imports", function()
    vim.fn.append("$", "x=1")
    local id = vim.lsp.start({ name = "ruff", cmd = { w.ruff .. "/ruff.exe", "server" }, root_dir = folder })
    t.wait(function()
      return #vim.lsp.get_clients({ id = id, method = "textDocument/formatting" }) == 1
    end)
    preen.formatters.imports = { lsp = { name = "ruff", action = "source.organizeImports" } }
    assert.same({ did_edit = true }, t.format({ formatters = { "imports", "lsp:ruff" } }))
    assert.same({ "import os", "import sys", "", "x = 1" }, t.lines())
  end)

  it("a fix is a code action", function()
    t.lint("ruff")
    require("spec.support.actions").pick("Remove unused import")
    assert.same({ "import os" }, t.lines())
  end)

  it("$RELATIVE_FILEPATH starts at the current directory, however that is spelled", function()
    vim.api.nvim_set_current_dir(backslashed(folder:upper()))
    t.format_with({ command = "node", args = { "-p", "process.argv[1]", "$RELATIVE_FILEPATH" } })
    assert.same({ "src/a b.py" }, t.lines())
  end)

  it("a search for config files stops at a drive or a share", function()
    local up = require("preen.util.paths").foldersUpFrom
    assert.same({ { "C:/a", "C:/" }, { "//host/share/a", "//host/share" } }, { up("C:/a"), up("//host/share/a") })
  end)
end)
