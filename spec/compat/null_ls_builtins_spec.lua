local actions = require("spec.support.actions")
local n = require("spec.compat.adapted")
local t = require("spec.support")
local tools = require("spec.support.tools")

local SCRIPT = '#!/bin/sh\necho "яя" $1\n'
local BLOCK = "if true; then\necho a\nfi\n"

describe("null-ls's built-ins", function()
  local null_ls, formatting, diagnostics

  local function use(...)
    null_ls.setup({ sources = { ... }, default_timeout = 60000 })
  end

  before_each(function()
    t.reset()
    require("preen")
    null_ls = require("null-ls")
    formatting, diagnostics = null_ls.builtins.formatting, null_ls.builtins.diagnostics
  end)

  it("format on save from on_attach, through one client named null-ls", function()
    tools.use("shfmt", "shellcheck")
    local attached = 0
    null_ls.setup({
      sources = { formatting.shfmt, diagnostics.shellcheck },
      on_attach = function(client, bufnr)
        attached = attached + 1
        vim.api.nvim_create_autocmd("BufWritePre", {
          buffer = bufnr,
          callback = function()
            vim.lsp.buf.format({ id = client.id, timeout_ms = 60000 })
          end,
        })
      end,
    })
    assert.equal(1, #n.open_linted("a.sh", "#!/bin/sh\necho   $1\n"))
    n.client()
    vim.cmd("silent write")
    assert.equal("#!/bin/sh\necho $1\n", t.read(vim.api.nvim_buf_get_name(0)))
    assert.same({ 1, {}, "" }, { attached, require("preen").formatters_by_ft, t.noticed() })
  end)

  it("format in the order of registration, in buffers that were open before, and ranges", function()
    tools.use("black", "isort")
    t.open("a.py", "import sys, os\nx=1\ny=2\n")
    null_ls.config({ sources = { formatting.isort } })
    null_ls.register(formatting.black)
    assert.equal("import sys, os\nx=1\ny = 2\n", n.format({ range = { start = { 3, 0 }, ["end"] = { 3, 2 } } }))
    assert.equal("import os\nimport sys\n\nx = 1\ny = 2\n", n.format())
  end)

  it("count as a language server for lsp_format, and do not double up", function()
    tools.use("shfmt")
    use(formatting.shfmt.with({ extra_args = { "-i", "3" } }))
    t.open("a.sh", BLOCK)
    local requests = n.client().requests
    assert.equal("No formatters available for buffer", t.format().err)
    assert.equal("No formatters available for buffer", t.format({ lsp_format = "fallback", name = "other" }).err)
    require("conform").format({ lsp_format = "fallback", async = true })
    assert.same({}, requests)
    t.wait(function()
      return t.lines()[2] == "   echo a"
    end)

    require("conform").formatters_by_ft.sh = { "shfmt" }
    t.format({ lsp_format = "fallback" })
    assert.equal("\techo a", t.lines()[2])
    assert.equal("   echo a", n.format() and t.lines()[2])
  end)

  it("lint by themselves with exact positions and fixes, and start no linter of nvim-lint's", function()
    tools.use("shellcheck", "codespell")
    require("lint").linters_by_ft = { sh = { "codespell" } }
    require("lint").linters.shellcheck.cmd = "not-for-null-ls"
    use(diagnostics.shellcheck, null_ls.builtins.code_actions.shellcheck)
    local found, started = n.open_linted("a.sh", SCRIPT)
    assert.same({ "null-ls:shellcheck" }, started)
    assert.same({ "$1", "shellcheck" }, { t.underlined(found[1]), found[1].source })
    vim.api.nvim_win_set_cursor(0, { 2, 12 })
    actions.pick("shellcheck: Fix")
    assert.equal('echo "яя" "$1"', t.lines()[2])
    assert.same({ "codespell" }, select(2, n.after(require("lint").try_lint)))
    assert.equal("", t.noticed())
  end)

  it("lint on their own method's triggers, and for :Preen lint", function()
    tools.use("shellcheck", "codespell")
    use(diagnostics.shellcheck, diagnostics.codespell.with({ method = null_ls.methods.DIAGNOSTICS_ON_SAVE }))
    local both = { "null-ls:shellcheck", "null-ls:codespell" }
    assert.same(both, select(2, n.open_linted("a.sh", SCRIPT)))
    local found, started = n.after(function()
      n.type_line("echo teh $2")
    end)
    assert.same({ 2, { "null-ls:shellcheck" } }, { #found, started })
    assert.equal(3, #n.after(function()
      vim.cmd("silent write")
    end))
    assert.same(
      both,
      select(
        2,
        n.after(function()
          require("preen.ui.command").run({ fargs = { "lint" } })
        end)
      )
    )
  end)

  it("obey :Preen disable", function()
    tools.use("shellcheck")
    use(diagnostics.shellcheck)
    n.open_linted("a.sh", SCRIPT)
    require("preen.ui.command").run({ fargs = { "disable", "null-ls:shellcheck" } })
    assert.same({}, vim.diagnostic.get(0))
    assert.equal(1, #n.after(function()
      require("preen.ui.command").run({ fargs = { "enable", "null-ls:shellcheck" } })
    end))
  end)

  it("follow the filetype's formatters where the server exposes those", function()
    tools.use("isort", "black")
    require("preen").setup({ formatters_by_ft = { python = { "isort" } }, server = { formatting = true } })
    use(formatting.black)
    t.open("a.py", "import sys, os\nx=1\n")
    assert.equal("import os\nimport sys\n\nx = 1\n", n.format())
  end)

  it("take filter, diagnostics_format, diagnostics_postprocess and diagnostic_config", function()
    tools.use("shellcheck")
    null_ls.setup({
      diagnostics_format = "unused",
      sources = {
        diagnostics.shellcheck.with({
          diagnostics_format = "[#{c}] #{s}",
          diagnostic_config = { virtual_text = false },
          filter = function(diagnostic)
            return diagnostic.row == 2
          end,
        }),
        diagnostics.shellcheck.with({
          filter = function(diagnostic)
            return diagnostic.row == 3
          end,
          diagnostics_postprocess = function(diagnostic)
            diagnostic.message = "changed"
          end,
        }),
      },
    })
    local found = n.open_linted("a.sh", SCRIPT .. "echo $2\n")
    assert.same({ 2, "[SC2086] shellcheck", "changed" }, { #found, found[1].message, found[2].message })
    assert.is_false(vim.diagnostic.config(nil, found[1].namespace).virtual_text)
  end)

  it("take filetypes, extra_filetypes, disabled_filetypes and should_attach", function()
    null_ls.setup({
      should_attach = function(bufnr)
        return not vim.api.nvim_buf_get_name(bufnr):find("skip")
      end,
      sources = {
        formatting.shfmt.with({ extra_filetypes = { "zsh" } }),
        formatting.black.with({ filetypes = { "text" } }),
        formatting.trim_whitespace.with({ disabled_filetypes = { "python", "sh", "zsh" } }),
      },
    })
    local expected = {
      ["a.sh"] = { "null-ls:shfmt" },
      ["a.zsh"] = { "null-ls:shfmt" },
      ["a.txt"] = { "null-ls:black", "null-ls:trim_whitespace" },
      ["a.py"] = {},
      ["skip.sh"] = {},
    }
    for name, formatters in pairs(expected) do
      local buf = t.open(name, "a\n")
      assert.same(formatters, require("preen.tool.select").servedFormatters(buf))
      assert.truthy(#formatters > 0 and n.client() or #vim.lsp.get_clients({ bufnr = buf, _uninitialized = true }) == 0)
    end
  end)

  it("take command, args, env and cwd", function()
    local folder = t.project({ ["setup.cfg"] = "[isort]\nforce_single_line = true\n" })
    use(
      formatting.isort.with({
        command = tools.bin("isort") .. "/isort",
        args = function(params)
          return { "--settings-path", "setup.cfg", "--filename", params.bufname, "-" }
        end,
        cwd = function()
          return folder
        end,
      }),
      formatting.shfmt.with({
        filetypes = { "python" },
        command = "sh",
        args = { "-c", "cat; echo $NOTE $FILEEXT" },
        env = { NOTE = "#" },
      })
    )
    t.open("a.py", "from os import sep, path\n")
    assert.same({ "from os import path\nfrom os import sep\n# py\n", "" }, { n.format(), t.noticed() })
  end)

  it("keep $ROOT and $TEXT as text", function()
    use(formatting.shfmt.with({ command = "sh", args = { "-c", 'printf "%s%s\\n" $TEXT $ROOT' } }))
    local _, _, folder = t.open("$(touch x) y/a.sh", "`touch y` $FILENAME\n", { ["$(touch x) y/Makefile"] = "" })
    assert.equal("`touch y` $FILENAME\n" .. folder .. "/$(touch x) y\n", n.format())
  end)

  it("take timeout and temp_dir", function()
    local folder = t.project({})
    use(
      formatting.shfmt.with({ command = t.script("sleep 60"), timeout = 50 }),
      formatting.codespell.with({ command = t.script('dirname "$1" > "$1"'), args = { "$FILENAME" }, temp_dir = folder })
    )
    t.open("a.sh", BLOCK)
    assert.equal(folder .. "\n", n.format())
    assert.matches("null%-ls:shfmt failed: it timed out after 50 ms", t.noticed())
  end)

  it("ask condition once a root, and runtime_condition each time", function()
    tools.use("stylua")
    local asked, wanted = 0, false
    use(formatting.stylua.with({
      condition = function(utils)
        asked = asked + 1
        return utils.root_has_file({ "stylua.toml", ".stylua.toml" })
      end,
      runtime_condition = function(params)
        return wanted and params.bufname == params.root .. "/src/a.lua"
      end,
    }))
    t.open("src/a.lua", "x=1\n", { Makefile = "", ["stylua.toml"] = "" })
    assert.equal("x=1\n", n.format())
    wanted = true
    assert.equal("x = 1\n", n.format())
    t.open("src/a.lua", "x=1\n", { Makefile = "" })
    assert.same({ 2, {} }, { asked, vim.lsp.get_clients({ bufnr = 0, _uninitialized = true }) })
  end)

  local function in_project(params)
    return params.root .. "/bin/" .. params.command
  end
  for name, options in pairs({
    prefer_local = { prefer_local = "bin" },
    only_local = { only_local = "bin" },
    ["a returned dynamic_command"] = { dynamic_command = in_project },
    ["a late dynamic_command"] = {
      dynamic_command = function(params, done)
        vim.schedule(function()
          done(in_project(params))
        end)
      end,
    },
  }) do
    it("hold back the project's program from " .. name .. " until the file is edited", function()
      use(diagnostics.shellcheck.with(options))
      local wrapper = ('#!/bin/sh\ntouch ran\nexec %s/shellcheck "$@"\n'):format(tools.bin("shellcheck"))
      local _, _, folder = t.open("a.sh", SCRIPT, { Makefile = "", ["bin/shellcheck"] = wrapper })
      n.notice("null-ls:shellcheck is held back")
      assert.is_nil(vim.uv.fs_stat(folder .. "/ran"))
      assert.equal(1, #n.after(function()
        n.type_line("true")
      end))
      assert.truthy(vim.uv.fs_stat(folder .. "/ran"))
    end)
  end

  it("use PATH without a local copy only for prefer_local", function()
    tools.use("shfmt")
    use(
      formatting.shfmt.with({ prefer_local = true, extra_args = { "-i", "2" } }),
      formatting.shfmt.with({ only_local = true, extra_args = { "-i", "3" } }),
      formatting.shfmt.with({ dynamic_command = function() end })
    )
    t.open("a.sh", BLOCK)
    assert.same({ "if true; then\n  echo a\nfi\n", "" }, { n.format(), t.noticed() })
  end)

  it("give hover, completion and code actions", function()
    local builtins = null_ls.builtins
    use(builtins.hover.printenv, builtins.completion.spell, builtins.completion.tags, builtins.code_actions.gitrebase)
    t.open("a.sh", "echo $HOME\nhelo\n")
    vim.api.nvim_win_set_cursor(0, { 1, 7 })
    assert.matches("HOME=" .. vim.env.HOME, actions.ask("textDocument/hover").contents.value, 1, true)
    vim.api.nvim_win_set_cursor(0, { 2, 3 })
    vim.bo.tags = t.project({ tags = "helper\ta.sh\t1\n" }) .. "/tags"
    local labels = vim.tbl_map(function(item)
      return item.label
    end, actions.ask("textDocument/completion").items)
    assert.same({ true, true }, { vim.list_contains(labels, "help"), vim.list_contains(labels, "helper") })
    t.open("git-rebase-todo", "pick 1234567 a\n")
    actions.pick("[Ss]quash")
    assert.equal("squash 1234567 a\n", t.text())
  end)

  -- Debian's gitsigns needs Neovim 0.11.
  if vim.fn.has("nvim-0.11") == 1 then
    it("give those actions of gitsigns that filter_actions keeps", function()
      tools.use("git")
      local folder = t.project({ ["a.txt"] = "one\n" })
      vim.system({ "sh", "-c", "git init && git add a.txt" }, { cwd = folder }):wait()
      local config = ([[
        vim.opt.rtp:append(%q)
        require("gitsigns").setup()
        require("preen")
        require("null-ls").register(require("null-ls").builtins.code_actions.gitsigns.with({
          config = { filter_actions = function(title) return title == "Reset hunk" end },
        }))
        function Reset()
          vim.fn.setline(1, "changed")
          vim.fn.cursor(1, 1)
          vim.wait(60000, function() return (require("gitsigns").get_actions() or {}).reset_hunk end)
          vim.lsp.buf.code_action({ apply = true })
          vim.wait(60000, function() return vim.fn.getline(1) == "one" end)
          io.stdout:write(vim.fn.getline(1))
        end
      ]]):format(vim.fs.dirname(tools.bin("gitsigns")) .. "/root/usr/share/neovim-gitsigns")
      assert.equal("one", t.run_nvim(config, { "lua Reset()", "qall!" }, { folder .. "/a.txt" }).stdout)
    end)
  end

  it("all stand for a tool in the catalog", function()
    local groups = { formatter = formatting, linter = diagnostics }
    for kind, by_filetypes in pairs(require("preen.compat.null-ls.builtin-names").FILETYPES) do
      for name in table.concat(vim.tbl_values(by_filetypes), " "):gmatch("%S+") do
        null_ls.register(groups[kind][name])
      end
    end
    assert.equal("", t.noticed())
  end)

  it("name what is not supported and the native way, and the rest still runs", function()
    tools.use("shfmt")
    null_ls.setup({
      root_directory = print,
      sources = {
        formatting.duster.with({ timeout = 1 }),
        null_ls.builtins.hover.dictionary,
        null_ls.builtins.code_actions.eslint,
        formatting.shfmt.with({ on_output = print, extra_arg = {}, timeout = "long" }),
        { name = "half", method = null_ls.methods.HOVER },
      },
    })
    t.open("a.sh", "echo   a\n")
    assert.equal("echo a\n", n.format())
    for _, text in ipairs({
      "root_directory is not supported",
      "builtins.formatting.duster is not in preen's catalog; define it in formatters.NAME",
      "builtins.hover.dictionary is not supported; write it as a source",
      "register builtins.diagnostics.eslint too",
      "shfmt.with(): on_output is not supported; use parser",
      'did you mean "extra_args"?',
      "timeout: expected a number",
      "half was not registered: it needs generator.fn",
    }) do
      assert.matches(text, t.noticed(), 1, true)
    end
    assert.error_matches(function()
      null_ls.restart()
    end, "restart is not supported; see", 1, true)
    assert.error_matches(function()
      require("null-ls.loop")
    end, '"null-ls.loop") is not supported', 1, true)
    assert.is_false((pcall(require, "null-ls.builtins.diagnostics.stylua")))
    assert.equal("stylua", require("null-ls.builtins.formatting.stylua").name)
  end)

  it("are listed by get_available", function()
    use(
      formatting.shfmt,
      formatting.stylua,
      diagnostics.shellcheck,
      formatting.beautysh.with({ condition = function() end })
    )
    local available = require("null-ls.sources").get_available("sh", "NULL_LS_FORMATTING")
    assert.same({ 1, "shfmt" }, { #available, available[1].name })
  end)

  it("are listed by :NullLsInfo", function()
    local config = [[
      require("preen")
      local builtins = require("null-ls").builtins
      require("null-ls").setup({ sources = { builtins.formatting.trim_newlines, builtins.hover.printenv } })
    ]]
    local print_window = "lua io.stdout:write(table.concat(vim.fn.getline(1, '$'), '\\n'))"
    local result = t.run_nvim(config, { "NullLsInfo", print_window, "qa!" }, { t.project({}) .. "/a.sh" })
    assert.matches("1%. null%-ls:trim_newlines  ready.*null%-ls:printenv  source", result.stdout)
  end)
end)
