-- Source actions by the protocol. The answers that no installed server gives come from a scripted one.
local t = require("spec.support")
local tools = require("spec.support.tools")

local KIND = "source.fixAll"
local RESOLVES = { codeActionProvider = { resolveProvider = true } }

local function edit(line, from, to, text)
  local range = { start = { line = line, character = from }, ["end"] = { line = line, character = to } }
  return { range = range, newText = text }
end

local function changes(...)
  return { changes = { [vim.uri_from_bufnr(0)] = { ... } } }
end

--- `answers` has a result, or a function of the parameters and a way to ask for an edit, for each method.
local function serve(answers, capabilities)
  local count = 0
  answers.initialize = { capabilities = capabilities or { codeActionProvider = true } }
  vim.lsp.start({
    name = "scripted",
    cmd = function(dispatchers)
      local closed = false
      local function apply(change)
        return dispatchers.server_request("workspace/applyEdit", { edit = change })
      end
      return {
        request = function(method, params, reply, replied)
          count = count + 1
          local id = count
          vim.schedule(function()
            local answer = answers[method]
            if replied then
              replied(id)
            end
            if answer == nil then
              return reply({ code = -32601, message = "no " .. method })
            end
            reply(nil, type(answer) == "function" and answer(params, apply) or answer)
          end)
          return true, id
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
  t.wait(function()
    return #vim.lsp.get_clients({ bufnr = 0 }) == 1
  end, "the server")
end

local function offer(action, others, capabilities)
  local offered = { vim.tbl_extend("keep", action, { title = "t", kind = KIND }) }
  serve(vim.tbl_extend("error", { ["textDocument/codeAction"] = offered }, others or {}), capabilities)
end

local function run()
  return { t.format({ formatters = { KIND } }).err, t.text() }
end

describe("a source action", function()
  before_each(function()
    t.reset()
    t.open("a.txt", "one\ntwo\n")
  end)

  it("takes null for absent, at any depth", function()
    local document = { uri = vim.uri_from_bufnr(0), version = vim.NIL }
    local change =
      { changes = vim.NIL, documentChanges = { { textDocument = document, edits = { edit(0, 0, 3, "1") } } } }
    offer({ disabled = vim.NIL, command = vim.NIL, edit = change })
    assert.same({ nil, "1\ntwo\n" }, run())
  end)

  it("is the preferred one of those that are enabled", function()
    serve({
      ["textDocument/codeAction"] = {
        { title = "a", command = "bare" },
        {
          title = "b",
          kind = KIND,
          isPreferred = true,
          disabled = { reason = "no" },
          edit = changes(edit(0, 0, 3, "b")),
        },
        { title = "c", kind = KIND, edit = changes(edit(0, 0, 3, "c")) },
        { title = "d", kind = KIND .. ".d", isPreferred = true, edit = changes(edit(0, 0, 3, "d")) },
      },
    })
    assert.same({ nil, "d\ntwo\n" }, run())
  end)

  it("is resolved though it has a command, which runs once the server can see the edit", function()
    local data, seen = { key = vim.NIL }, {}
    offer({ data = data, command = { title = "c", command = "c", arguments = { vim.NIL, 2 } } }, {
      ["codeAction/resolve"] = function(action)
        seen.data = action.data
        return { title = "t", edit = changes(edit(0, 0, 3, "1\n1")) }
      end,
      ["workspace/executeCommand"] = function(params, apply)
        seen.arguments, seen.text = params.arguments, t.text()
        apply(changes(edit(2, 0, 3, "2")))
        return {}
      end,
    }, RESOLVES)
    assert.same({ nil, "1\n1\n2\n" }, run())
    assert.same({ data = data, arguments = { vim.NIL, 2 }, text = "1\n1\ntwo\n" }, seen)
    vim.cmd("silent undo")
    assert.equal("one\ntwo\n", t.text())
  end)

  it("is not resolved by a server that cannot", function()
    offer({})
    assert.same({ nil, "one\ntwo\n" }, run())
  end)

  it("runs a command of the editor's, waits for its requests, and goes on from its edit", function()
    vim.lsp.commands["editor.apply"] = function(_, context)
      vim.lsp.buf_request_all(context.bufnr, "own/question", {}, function()
        vim.api.nvim_buf_set_lines(context.bufnr, 0, 1, true, { "1  " })
      end)
    end
    finally(function()
      vim.lsp.commands["editor.apply"] = nil
    end)
    offer({ command = { title = "c", command = "editor.apply" } }, { ["own/question"] = {} })
    assert.same({ did_edit = true }, t.format({ formatters = { KIND, "trim_whitespace" } }))
    assert.equal("1\ntwo\n", t.text())
  end)

  it("tells the server when its edit is refused", function()
    local answer
    offer({ command = { title = "c", command = "c" } }, {
      ["workspace/executeCommand"] = function(_, apply)
        answer = apply({ changes = { ["file:///other"] = { edit(0, 0, 0, "x") } } })
        return {}
      end,
    })
    assert.matches("other files", run()[1])
    assert.same({ false, "one\ntwo\n" }, { answer.applied, t.text() })
  end)

  for message, change in pairs({
    ["other files"] = function()
      return { documentChanges = { { kind = "delete", uri = vim.uri_from_bufnr(0) } } }
    end,
    ["older text"] = function()
      local document = { uri = vim.uri_from_bufnr(0), version = 1 }
      vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()] = 2
      return { documentChanges = { { textDocument = document, edits = { edit(0, 0, 3, "x") } } } }
    end,
    ["confirmed"] = function()
      local change = changes(vim.tbl_extend("error", edit(0, 0, 3, "x"), { annotationId = "a" }))
      change.changeAnnotations = { a = { label = "a", needsConfirmation = true } }
      return change
    end,
    ["snippet"] = function()
      return changes({ range = edit(0, 0, 3).range, snippet = { kind = "snippet", value = "$1" } })
    end,
  }) do
    it("is refused, and says: " .. message, function()
      offer({}, {
        ["codeAction/resolve"] = function()
          return { edit = change() }
        end,
      }, RESOLVES)
      local result = run()
      assert.matches(message, result[1])
      assert.equal("one\ntwo\n", result[2])
    end)
  end

  it("may name the file by its real path", function()
    local _, path, folder = t.open("real.txt", "one\n")
    vim.cmd("bwipeout")
    vim.uv.fs_symlink(path, folder .. "/link.txt")
    t.edit(folder .. "/link.txt")
    offer({ edit = { changes = { [vim.uri_from_fname(path)] = { edit(0, 0, 3, "1") } } } })
    assert.same({ nil, "1\n" }, run())
  end)

  it("may end its lines as the buffer does", function()
    vim.bo.fileformat = "mac"
    offer({ edit = changes(edit(0, 0, 3, "1\r2\r\n3")) })
    assert.same({ nil, "1\n2\n3\ntwo\n" }, run())
  end)
end)

describe("below a lone CR, edits land where the server meant them", function()
  before_each(t.reset)
  -- A server that is killed would give its notice in a later spec.
  after_each(function()
    for _, client in ipairs(vim.lsp.get_clients()) do
      if vim.fn.has("nvim-0.11") == 1 then
        client:stop()
      else
        client.stop()
      end
    end
    t.wait(function()
      return #vim.lsp.get_clients() == 0
    end, "the servers to stop")
  end)
  local function attach(name, cmd, folder)
    tools.use(name)
    local id = vim.lsp.start({ name = name, cmd = cmd, root_dir = folder })
    t.wait(function()
      return #vim.lsp.get_clients({ bufnr = 0, id = id, method = "textDocument/formatting" }) == 1
    end, name)
  end

  it("with ruff, which counts it as the protocol does", function()
    attach("ruff", { "ruff", "server" }, select(3, t.open("a.py", '"""a\rb"""\nimport os\nimport sys\n\nprint(sys)\n')))
    assert.same({ nil, '"""a\rb"""\nimport sys\n\nprint(sys)\n' }, run())
  end)

  it("with clangd, which does not", function()
    attach(
      "clangd",
      { "clangd", "--log=error" },
      select(3, t.open("a.c", 'const char *s = R"(a\rb)";\nint   a;\nint b  ;\n'))
    )
    t.format({ lsp_format = "prefer" })
    assert.same({ "int a;", "int b;" }, vim.list_slice(t.lines(), #t.lines() - 1))
  end)
end)
