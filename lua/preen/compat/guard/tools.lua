-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____task = require("preen.process.task")
local suspend = ____task.suspend
local ____file_2Dedits = require("preen.text.file-edits")
local replacementLines = ____file_2Dedits.replacementLines
local ____lines = require("preen.text.lines")
local isBlank = ____lines.isBlank
local ____catalog = require("preen.tool.catalog")
local builtin = ____catalog.builtin
local ____context = require("preen.tool.context")
local compute = ____context.compute
local contextOf = ____context.contextOf
local ____merge = require("preen.tool.merge")
local mergeTools = ____merge.mergeTools
local ____load = require("preen.util.load")
local load = ____load.load
local ____checked = require("preen.compat.checked")
local checkedOptions = ____checked.checkedOptions
local ____extra_2Dargs = require("preen.compat.extra-args")
local addExtraArgs = ____extra_2Dargs.addExtraArgs
local ____habits = require("preen.compat.habits")
local adding = ____habits.adding
local anywhere = ____habits.anywhere
local PLAIN_CALLS = ____habits.PLAIN_CALLS
local replacing = ____habits.replacing
local ____supply = require("preen.compat.supply")
local catalogName = ____supply.catalogName
local notInCatalog = ____supply.notInCatalog
local ____lsp = require("preen.compat.guard.lsp")
local formatWithServers = ____lsp.format
local ____shape = require("preen.compat.guard.shape")
local NATIVE_WAYS = ____shape.NATIVE_WAYS
local TOOL_FIELDS = ____shape.TOOL_FIELDS
local RENAMED = {formatter = {
    dart = "dart_format",
    mixformat = "mix",
    npm_groovy_lint_fix = "npm-groovy-lint",
    ruff = "ruff_format",
    sqlfluff_fix = "sqlfluff"
}, linter = {["clang-tidy"] = "clangtidy", ["golangci-lint"] = "golangcilint", golangci_lint = "golangcilint"}}
local HABITS = __TS__ObjectAssign(
    {},
    PLAIN_CALLS,
    {
        golines = adding("--max-len=80"),
        npm_groovy_lint = replacing("--fix", "--format"),
        rubocop = replacing("-a", "-A"),
        sqlfluff = function(formatter)
            replacing("fix", "format")(formatter)
            anywhere(formatter)
        end,
        sqlfluff_fix = anywhere
    }
)
local function runInCoroutine(call)
    local ____suspend_result_0 = suspend(function(resume)
        local thread = coroutine.create(function()
            local succeeded, result = pcall(call)
            resume({ok = succeeded, value = result})
        end)
        coroutine.resume(thread)
    end)
    local ok = ____suspend_result_0.ok
    local value = ____suspend_result_0.value
    if not ok then
        error(
            tostring(value),
            0
        )
    end
    return value
end
local function failureOf(result)
    local words = (string.match(((result.stderr or "") .. "\n") .. (result.stdout or ""), "%S[^\n]*"))
    return words or ("its fn gave " .. vim.inspect(result, {newline = " ", indent = ""})) .. " in place of text"
end
local function formatWith(fn)
    return function(_self, ____bindingPattern0, lines, callback)
        local range
        local buf
        buf = ____bindingPattern0.buf
        range = ____bindingPattern0.range
        local first, last = unpack(range == nil and ({0, #lines}) or ({range.start[1] - 1, range["end"][1]}), 1, 2)
        local result = runInCoroutine(function() return fn(
            buf,
            range,
            table.concat(lines, "\n", first + 1, last)
        ) end)
        if type(result) == "table" then
            error(
                failureOf(result),
                0
            )
        end
        if type(result) ~= "string" then
            callback()
        else
            local ____callback_2 = callback
            local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(lines, 0, first)))
            __TS__SparseArrayPush(
                ____array_1,
                unpack(replacementLines((string.gsub(result, "\r?\n$", ""))))
            )
            __TS__SparseArrayPush(
                ____array_1,
                unpack(__TS__ArraySlice(lines, last))
            )
            ____callback_2(
                nil,
                {__TS__SparseArraySpread(____array_1)}
            )
        end
    end
end
local function formatterParts(____bindingPattern0)
    local fn
    fn = ____bindingPattern0.fn
    if fn == formatWithServers then
        return {lsp = {}}
    end
    local ____temp_3
    if fn == nil then
        ____temp_3 = nil
    else
        ____temp_3 = formatWith(fn)
    end
    return {format = ____temp_3}
end
local function linterParts(____bindingPattern0)
    local stdin
    local parse
    local fn
    fn = ____bindingPattern0.fn
    parse = ____bindingPattern0.parse
    stdin = ____bindingPattern0.stdin
    if parse == nil then
        error("guard: a linter needs parse", 0)
    end
    local function read(output, buf, cwd)
        return type(output) == "string" and isBlank(output) and ({}) or (parse(
            output,
            buf,
            contextOf(buf).filename,
            cwd
        ) or ({}))
    end
    if fn == nil then
        return {parser = read, exit_codes = "any"}
    end
    local function ____temp_6(_self, ____bindingPattern0, lines)
        local filename
        local buf
        buf = ____bindingPattern0.buf
        filename = ____bindingPattern0.filename
        local cwd = vim.fn.getcwd()
        local ____runInCoroutine_result_4 = runInCoroutine(function() return fn(lines, filename, cwd) end)
        if ____runInCoroutine_result_4 == nil then
            ____runInCoroutine_result_4 = ""
        end
        return read(____runInCoroutine_result_4, buf, cwd)
    end
    local ____temp_5
    if stdin == true then
        ____temp_5 = nil
    else
        ____temp_5 = {"open", "save"}
    end
    return {lint = ____temp_6, lint_on = ____temp_5}
end
local function fromTable(kind, given, ____bindingPattern0)
    local extra
    extra = ____bindingPattern0.extra
    local own = checkedOptions("guard: " .. (given.cmd or "fn"), given, TOOL_FIELDS, NATIVE_WAYS)
    local cmd = own.cmd
    local args = own.args
    if args == nil then
        args = {}
    end
    local fname = own.fname
    local stdin = own.stdin
    local fn = own.fn
    if cmd == nil and fn == nil then
        error(("guard: a " .. kind) .. " needs cmd or fn", 0)
    end
    if kind == "formatter" and fn == nil and stdin ~= true and fname ~= true then
        error(("guard: the formatter " .. (cmd or "")) .. " needs stdin = true or fname = true, to get the buffer's text", 0)
    end
    local ____temp_7
    if fn == nil then
        ____temp_7 = cmd
    else
        ____temp_7 = nil
    end
    return __TS__ObjectAssign(
        {
            command = ____temp_7,
            args = function(_self, ctx)
                local ____array_8 = __TS__SparseArrayNew(unpack(extra))
                __TS__SparseArrayPush(
                    ____array_8,
                    unpack(type(args) == "function" and args(ctx.buf) or args)
                )
                __TS__SparseArrayPush(
                    ____array_8,
                    unpack(fname == true and ({"$FILENAME"}) or ({}))
                )
                return {__TS__SparseArraySpread(____array_8)}
            end,
            stdin = stdin == true,
            env = own.env,
            timeout_ms = own.timeout,
            ignore_patterns = own.ignore_patterns,
            skip_on_errors = own.ignore_error,
            require_file = own.find,
            source = cmd or "guard"
        },
        kind == "linter" and linterParts(own) or formatterParts(own)
    )
end
local function fromCollection(kind, name)
    local ok, tools = pcall(function() return load("guard-collection." .. kind) end)
    return ok and type(tools[name]) == "table" and tools[name] or nil
end
local function fromCatalog(kind, name, entry)
    local ____entry_9 = entry
    local extra = ____entry_9.extra
    local known = catalogName(kind, name, RENAMED[kind])
    local ____temp_10
    if known == nil then
        ____temp_10 = fromCollection(kind, name)
    else
        ____temp_10 = nil
    end
    local collected = ____temp_10
    if collected ~= nil then
        return fromTable(kind, collected, entry)
    end
    if known == nil then
        error(
            notInCatalog(((("guard: the " .. kind) .. " \"") .. name) .. "\"", kind, name),
            0
        )
    end
    local tool = __TS__ObjectAssign(
        {},
        mergeTools(
            {},
            builtin(kind, known) or ({})
        ),
        {inherit = known}
    )
    if kind == "formatter" then
        local ____opt_11 = HABITS[name]
        if ____opt_11 ~= nil then
            ____opt_11(tool)
        end
    end
    if tool.source == nil then
        tool.source = name
    end
    if #extra > 0 then
        addExtraArgs(
            tool,
            function() return extra end
        )
    end
    return tool
end
function ____exports.toolOf(____bindingPattern0, buffer)
    local tool
    tool = ____bindingPattern0.tool
    if type(tool) ~= "function" then
        return tool
    end
    local given
    vim.api.nvim_buf_call(
        buffer(),
        function()
            given = tool()
        end
    )
    if type(given) == "string" or type(given) == "table" then
        return given
    end
    error(
        ("guard: a tool's function gave " .. type(given)) .. ", not a table",
        0
    )
end
function ____exports.define(kind, entry, buffer, automatic)
    local given = ____exports.toolOf(entry, buffer)
    local tool = type(given) == "string" and fromCatalog(kind, given, entry) or fromTable(kind, given, entry)
    local own = tool.env
    tool.env = function(____self, ctx) return __TS__ObjectAssign(
        {},
        compute(own, ____self, ctx),
        entry.env
    ) end
    local always = {"open", "edit", "format", "save"}
    if kind == "linter" then
        local ____automatic_14
        if automatic then
            local ____tool_lint_on_13 = tool.lint_on
            if ____tool_lint_on_13 == nil then
                ____tool_lint_on_13 = always
            end
            ____automatic_14 = ____tool_lint_on_13
        else
            ____automatic_14 = false
        end
        tool.lint_on = ____automatic_14
    end
    return tool
end
return ____exports
