-- What must hold for every built-in tool.
local catalog = require("preen.tool.catalog")
local recordings = require("spec.catalog.harness.recordings")
local samples = require("spec.catalog.samples")
local sandbox = require("spec.catalog.harness.sandbox")
local support = require("spec.support")
local tape = require("spec.catalog.harness.tape")

local EDITOR_STATE = { "api", "fn", "uv", "loop", "system", "env", "o", "bo", "wo", "go", "opt", "g", "b", "v" }
local AWKWARD = [[-a b 'c' "d" $HOME $FILENAME %s;&(e)*яя😀]]
local SHELLS = { "sh", "bash", "dash", "ksh", "zsh", "fish" }

--- Runs the check on each tool, and fails with all that went wrong.
local function for_each_tool(check)
  local failures, count = {}, 0
  for _, kind in ipairs(samples.KINDS) do
    for _, name in ipairs(samples.chosen(catalog.builtinNames(kind:sub(1, -2)))) do
      local module = ("preen.catalog.%s.%s"):format(kind, name)
      local ok, failure = pcall(function()
        check(kind, name, require(module).default, samples.load(kind, name) or {})
      end)
      count = count + 1
      if not ok then
        table.insert(failures, ("%s/%s: %s"):format(kind, name, tostring(failure)))
      end
    end
  end
  assert(count > 0, "no tool was checked")
  assert(#failures == 0, table.concat(failures, "\n"))
end

local function forbidden(what)
  local function fail()
    error(what .. " is used while the definition loads", 2)
  end
  return setmetatable({}, { __index = fail, __call = fail })
end

--- Loads a catalog module and its shared code anew, out of reach of the editor and the machine.
local function load_in_isolation(module)
  local loaded, saved = {}, { vim = {}, open = io.open, popen = io.popen, getenv = os.getenv }
  local function load_fresh(name)
    if not vim.startswith(name, "preen.catalog.") then
      return require(name)
    end
    local path = ("%s/lua/%s.lua"):format(support.root, (name:gsub("%.", "/")))
    local globals = setmetatable({ require = load_fresh }, { __index = _G })
    loaded[name] = loaded[name] or setfenv(assert(loadfile(path)), globals)()
    return loaded[name]
  end
  for _, field in ipairs(EDITOR_STATE) do
    saved.vim[field], vim[field] = vim[field], forbidden("vim." .. field)
  end
  -- luacheck: push ignore 122
  io.open, io.popen, os.getenv = forbidden("io.open"), forbidden("io.popen"), forbidden("os.getenv")
  local ok, failure = pcall(load_fresh, module)
  io.open, io.popen, os.getenv = saved.open, saved.popen, saved.getenv
  -- luacheck: pop
  for field, value in pairs(saved.vim) do
    vim[field] = value
  end
  assert(ok, failure)
end

local function argv_for(definition, args, filename)
  local context = require("preen.tool.context")
  local ctx = vim.tbl_extend("force", context.contextOf(0), { lines = { "one", "two" } })
  ctx.filename, ctx.dirname = filename, vim.fs.dirname(filename)
  ctx.range = args ~= definition.args and { start = { 1, 0 }, ["end"] = { 2, 1 } } or nil
  ctx.executable = context.compute(definition.command, definition, ctx)
  assert.equal("table", type(context.compute(args, definition, ctx) or {}), "the arguments must be a list")
  local tool = { definition = definition, executable = ctx.executable, cwd = ctx.dirname }
  return require("preen.tool.command").buildCommand(tool, args, ctx).argv
end

local function check_command_line(definition, args, folder, file)
  local plain_path = ("%s/plain/%s"):format(folder, file)
  local awkward_path = ("%s/%s/%s%s"):format(folder, AWKWARD, AWKWARD, file)
  local plain, awkward = argv_for(definition, args, plain_path), argv_for(definition, args, awkward_path)
  assert.equal(#plain, #awkward)
  for index, word in ipairs(plain) do
    local after_shell = vim.list_contains(SHELLS, vim.fs.basename(plain[1]))
    assert(not (after_shell and word:match("^%-%l*c$")), "it runs a shell script")
    assert.is_nil(word:match("%$FILENAME") or word:match("%$DIRNAME"))
    assert.not_equal(file, awkward[index]:sub(#AWKWARD + 1), "a bare file name can be taken for a flag")
    if word == plain_path then
      -- A tool that takes globs gets the name with escapes.
      assert.equal(awkward_path, (awkward[index]:gsub("\\(.)", "%1"):gsub("%[(.)%]", "%1")))
    end
  end
end

describe("every built-in tool", function()
  before_each(sandbox.close)
  after_each(sandbox.close)

  it("loads without reading editor state", function()
    for_each_tool(function(kind, name)
      load_in_isolation(("preen.catalog.%s.%s"):format(kind, name))
    end)
  end)

  it("is valid, and describes itself", function()
    for_each_tool(function(kind, name, definition)
      local validate = require("preen.config.validate")
      assert.same({}, validate.fieldProblems(kind:sub(1, -2), name, definition))
      assert.is_nil(validate.missingField(kind:sub(1, -2), name, definition))
      assert.matches("^%S.+%.$", definition.meta.description)
      assert.matches("^https?://%S+$", definition.meta.url)
      assert.is_true(#definition.meta.filetypes > 0)
    end)
  end)

  it("has a sample that earns a grade", function()
    for_each_tool(function(kind, _, definition, sample)
      local grade = assert(samples.grade(sample), "it needs a sample with `install` or `docs`")
      for field in pairs(sample) do
        assert(vim.list_contains(samples.FIELDS, field), field .. " is not a field of a sample")
      end
      assert(sample.file, "the sample needs a file name")
      if grade == "documented" then
        assert.matches("^https?://%S+$", sample.docs)
        assert((sample.not_run or ""):find("^%S.+%.$"), "a documented tool needs a sentence in `not_run`")
      end
      if kind == "linters" then
        assert(grade == "run" or sample.constructed, "a documented linter needs constructed output")
        assert(#(sample.findings or {}) > 0, "the sample needs a finding")
        for _, finding in ipairs(sample.findings) do
          assert(finding.line and finding.text, "a finding needs its line and the underlined text")
        end
      elseif grade == "run" then
        assert(sample.expected, "the sample needs the expected text")
        assert(sample.range or not definition.range_args, "the sample needs a range")
      end
    end)
  end)

  it("builds its command line for an awkward file name, without a shell", function()
    local box = sandbox.open("formatters", "none", { file = "any.txt" })
    tape.answer(box, function()
      return { code = 0 }
    end)
    for_each_tool(function(_, name, definition, sample)
      -- `compiler` runs the user's 'makeprg', which is a shell command.
      if definition.command and name ~= "compiler" then
        local file = vim.fs.basename(sample.file)
        check_command_line(definition, definition.args, box.project, file)
        check_command_line(definition, definition.range_args or definition.args, box.project, file)
      end
    end)
  end)

  describe("reads", function()
    local GARBAGE = { "", "\n", " \r\n", "\0\255\254\n\128", "\27[31merror\27[0m", "%s%n%1", (":"):rep(200) }
    vim.list_extend(GARBAGE, { "null", "1", '"a"', "{}", "[]", "[1]", "[null]", "[{}]", "[[]]", '{"a":{"b":[1]}}' })
    vim.list_extend(GARBAGE, { "<", "<a><b c=", "a:0:0: error: b", "a:99999999999999999999:1e999: b: c", "1: :" })
    local CUTS = 24

    --- What the tool printed, cut off at many places, without its start, and with absurd numbers.
    local function damaged_outputs(kind, name, sample)
      local calls, outputs = { sample.constructed }, {}
      for _, take in ipairs(recordings.load(kind, name) or {}) do
        local made = take.calls.lint or take.calls.format
        table.insert(calls, made[#made])
      end
      for _, call in ipairs(calls) do
        for _, whole in ipairs({ call.stdout or "", call.stderr or "" }) do
          for length = 1, #whole, math.max(1, math.floor(#whole / CUTS)) do
            vim.list_extend(outputs, { whole:sub(1, length), whole:sub(length) })
          end
          vim.list_extend(outputs, { (whole:gsub("%d+", "0")), (whole:gsub("%d+", "99999999999")) })
        end
      end
      return vim.list_extend(outputs, GARBAGE)
    end

    local function read_findings(name, definition, output, box)
      local entries = definition.parser(output, box.buf, box.project)
      assert(entries == nil or vim.islist(entries), "it gave neither a list nor nothing")
      assert(output:match("%S") or #(entries or {}) == 0, "it found something in blank output")
      local text = { lines = support.lines(), positions = definition.positions, newlineWidth = 1 }
      for _, entry in ipairs(entries or {}) do
        local placed = require("preen.lint.diagnostics").toResult(entry, name, definition, text).diagnostic
        support.underlined(vim.tbl_extend("force", placed, { bufnr = box.buf }))
      end
    end

    it("empty, truncated and garbage output without an error", function()
      local box = sandbox.open("linters", "none", { file = "any.txt", input = "one яя😀\n\ttwo\n" })
      for_each_tool(function(kind, name, definition, sample)
        if not (definition.parser or definition.read_output) then
          return
        end
        for _, output in ipairs(damaged_outputs(kind, name, sample)) do
          local ok, failure
          if definition.parser then
            ok, failure = pcall(read_findings, name, definition, output, box)
          else
            ok, failure = pcall(definition.read_output, output, sample.input or "one\n")
          end
          if not ok then
            error(("%s, on %s"):format(tostring(failure), vim.inspect(output:sub(1, 300))), 0)
          end
        end
      end)
    end)
  end)
end)

describe("the catalog's evidence", function()
  it("covers at least 120 tools with the real program", function()
    assert.is_true(#vim.fn.globpath(recordings.folder, "*/*.lua", true, true) >= 120)
  end)

  it("has no sample without a tool, and no recording without a real program", function()
    for _, kind in ipairs(samples.KINDS) do
      local tools = catalog.builtinNames(kind:sub(1, -2))
      for _, name in ipairs(samples.names(kind)) do
        assert(vim.list_contains(tools, name), ("the sample %s/%s has no tool"):format(kind, name))
      end
      for _, file in ipairs(vim.fn.readdir(recordings.folder .. "/" .. kind)) do
        local installs = samples.installs(samples.load(kind, (file:gsub("%.lua$", ""))) or {})
        assert(#installs > 0, ("the recording %s/%s has no sample that installs it"):format(kind, file))
      end
    end
  end)
end)
