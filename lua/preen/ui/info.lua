-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____clients = require("preen.lsp.clients")
local FORMATTING = ____clients.FORMATTING
local supports = ____clients.supports
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local resolveFormatter = ____plan.resolveFormatter
local ____plan = require("preen.lint.plan")
local planLint = ____plan.planLint
local ____publish = require("preen.lint.publish")
local namespaceOf = ____publish.namespaceOf
local ____triggers = require("preen.lint.triggers")
local lintsByItself = ____triggers.lintsByItself
local ____history = require("preen.report.history")
local recentRuns = ____history.recentRuns
local ____log = require("preen.report.log")
local logPath = ____log.logPath
local ____lines = require("preen.text.lines")
local splitText = ____lines.splitText
local stripColors = ____lines.stripColors
local counted = ____lines.counted
local ____chosen = require("preen.tool.chosen")
local describeChoice = ____chosen.describeChoice
local ____names = require("preen.document.names")
local fileOf = ____names.fileOf
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____resolve = require("preen.tool.resolve")
local resolveTool = ____resolve.resolveTool
local ____select = require("preen.tool.select")
local configuredTools = ____select.configuredTools
local selectLinters = ____select.selectLinters
local selectService = ____select.selectService
local suppliedTools = ____select.suppliedTools
local suppliers = ____select.suppliers
local ____switches = require("preen.tool.switches")
local isOn = ____switches.isOn
local ____trust = require("preen.project.trust")
local isTrusted = ____trust.isTrusted
local projectOf = ____trust.projectOf
local STATES = {
    ready = {"ready", "DiagnosticOk"},
    missing = {"missing", "DiagnosticWarn"},
    held = {"held back", "DiagnosticWarn"},
    skipped = {"skipped", "Comment"},
    invalid = {"invalid", "DiagnosticError"}
}
local SHOWN_RUNS = 10
local SHOWN_STDERR_LINES = 6
local function short(path)
    return vim.fn.fnamemodify(path, ":~")
end
local function detail(text, group)
    if group == nil then
        group = "Comment"
    end
    return {{"     "}, {text, group}}
end
local function section(title, note, body)
    return {
        {},
        {{title, "Title"}, {note == "" and "" or "  " .. note, "Comment"}},
        unpack(#body == 0 and ({{{"  none", "Comment"}}}) or body)
    }
end
local function toolLines(tool, mark, evidence, note)
    local ____tool_0 = tool
    local name = ____tool_0.name
    local executable = ____tool_0.executable
    local cwd = ____tool_0.cwd
    local head = {
        {string.format("%4s ", mark)},
        {name, "Identifier"},
        {"  "},
        STATES[tool.state]
    }
    local lines = {head}
    local ____opt_1 = tool.launch
    local ____array_3 = __TS__SparseArrayNew(unpack(____opt_1 and ____opt_1.words or ({})))
    __TS__SparseArrayPush(____array_3, executable or "")
    local words = __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_3)},
        function(____, word) return short(word) end
    )
    if executable ~= nil then
        lines[#lines + 1] = detail(
            table.concat(words, " "),
            "Normal"
        )
    end
    local ____opt_4 = tool.launch
    for ____, ____value in ipairs(____opt_4 and ____opt_4.mounts or ({})) do
        local here = ____value.here
        local there = ____value.there
        lines[#lines + 1] = detail((("sees " .. short(here)) .. " as ") .. there)
    end
    if tool.state ~= "ready" then
        lines[#lines + 1] = detail(tool.reason, "Normal")
    elseif executable ~= nil then
        lines[#lines + 1] = detail("runs in " .. short(cwd or vim.fn.getcwd()))
    end
    local choice = evidence[name]
    if choice ~= nil and choice.skipped == nil then
        lines[#lines + 1] = detail("chosen because " .. describeChoice(
            choice,
            function(path) return vim.fn.fnamemodify(path, ":~:.") end
        ))
    end
    if note ~= nil then
        lines[#lines + 1] = detail(note)
    end
    return lines
end
local function formatterNote(buf)
    if not isOn("formatter", buf) then
        return "switched off; see :Preen enable"
    end
    if settings.format_on_save ~= false then
        return settings.format_ahead and "on save, run ahead" or "on save"
    end
    return settings.format_after_save ~= false and "after save" or "on request"
end
local function linterNote(buf)
    if not isOn("linter", buf) then
        return "switched off; see :Preen enable"
    end
    local ____settings_6 = settings
    local triggers = ____settings_6.lint_on
    if triggers == false or not lintsByItself() then
        return "on request"
    end
    return "on " .. (triggers == true and "open, save, format, edit" or table.concat(triggers, ", "))
end
local function formatterLines(ctx, shown)
    local ____planFormat_result_7 = planFormat(ctx, {}, "asked")
    local steps = ____planFormat_result_7.steps
    local unused = ____planFormat_result_7.unused
    local blocked = ____planFormat_result_7.blocked
    local evidence = ____planFormat_result_7.evidence
    local ____array_8 = __TS__SparseArrayNew(unpack(steps))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(unused)
    )
    __TS__SparseArrayPush(
        ____array_8,
        unpack(blocked)
    )
    for ____, ____value in ipairs({__TS__SparseArraySpread(____array_8)}) do
        local name = ____value.name
        shown[#shown + 1] = name
    end
    local ____array_9 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        steps,
        function(____, step, index) return toolLines(
            step,
            tostring(index + 1) .. ".",
            evidence
        ) end
    )))
    __TS__SparseArrayPush(
        ____array_9,
        unpack(__TS__ArrayFlatMap(
            unused,
            function(____, step) return toolLines(step, "-", evidence, "not used, because another comes first") end
        ))
    )
    __TS__SparseArrayPush(
        ____array_9,
        unpack(__TS__ArrayFlatMap(
            blocked,
            function(____, tool) return toolLines(tool, "-", evidence) end
        ))
    )
    return {__TS__SparseArraySpread(____array_9)}
end
local function linterLines(ctx, shown, names)
    local ____selectLinters_result_10 = selectLinters(ctx.buf)
    local evidence = ____selectLinters_result_10.evidence
    return __TS__ArrayFlatMap(
        planLint(ctx, names, {}, "incidental"),
        function(____, linter)
            shown[#shown + 1] = linter.name
            local lines = toolLines(linter, linter.state == "ready" and "*" or "-", evidence)
            local count = #vim.diagnostic.get(
                ctx.buf,
                {namespace = namespaceOf(linter.name)}
            )
            if count > 0 then
                local ____opt_11 = lines[1]
                if ____opt_11 ~= nil then
                    local ____lines__1_12 = lines[1]
                    ____lines__1_12[#____lines__1_12 + 1] = {
                        "  " .. counted(count, "finding"),
                        "Number"
                    }
                end
            end
            return lines
        end
    )
end
local function supplierLines(supplier, ctx)
    local formatters = suppliedTools("formatter", ctx.buf, {supplier})
    local ____opt_14 = selectService(ctx.buf)
    local sources = __TS__ArrayFilter(
        ____opt_14 and ____opt_14.sources() or ({}),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return vim.startswith(name, supplier .. ":")
        end
    )
    local ____section_18 = section
    local ____temp_17 = "Set up through " .. supplier
    local ____array_16 = __TS__SparseArrayNew(unpack(__TS__ArrayFlatMap(
        formatters,
        function(____, name, index) return toolLines(
            resolveFormatter(name, ctx, {}, "asked"),
            tostring(index + 1) .. ".",
            {}
        ) end
    )))
    __TS__SparseArrayPush(
        ____array_16,
        unpack(linterLines(
            ctx,
            {},
            suppliedTools("linter", ctx.buf, {supplier})
        ))
    )
    __TS__SparseArrayPush(
        ____array_16,
        unpack(__TS__ArrayMap(
            sources,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return {{"   * "}, {name, "Identifier"}, {"  source", "Comment"}}
            end
        ))
    )
    return ____section_18(
        ____temp_17,
        "formatters are numbered",
        {__TS__SparseArraySpread(____array_16)}
    )
end
local function otherLines(kind, ctx, shown)
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            configuredTools(kind, ctx.buf),
            function(____, name) return not __TS__ArrayIncludes(shown, name) end
        ),
        function(____, name)
            local tool = kind == "formatter" and resolveFormatter(name, ctx, {}, "asked") or resolveTool(kind, name, ctx, "asked")
            local about = tool.state == "ready" and short(tool.executable or "") or tool.reason
            return {
                {"   - "},
                {name, "Identifier"},
                {(" (" .. kind) .. ")  ", "Comment"},
                STATES[tool.state],
                {"  " .. about, "Comment"}
            }
        end
    )
end
local function clientLines(buf)
    return __TS__ArrayMap(
        vim.lsp.get_clients({bufnr = buf}),
        function(____, client) return {
            {"   - "},
            {client.name, "Identifier"},
            {
                (("  id " .. tostring(client.id)) .. ", ") .. (supports(client, FORMATTING, buf) and "formats" or "does not format"),
                "Comment"
            }
        } end
    )
end
local function runLines(____bindingPattern0)
    local stderr
    local commandLine
    local milliseconds
    local ending
    local file
    local tool
    tool = ____bindingPattern0.tool
    file = ____bindingPattern0.file
    ending = ____bindingPattern0.ending
    milliseconds = ____bindingPattern0.milliseconds
    commandLine = ____bindingPattern0.commandLine
    stderr = ____bindingPattern0.stderr
    local words = __TS__ArrayFilter(
        splitText(stripColors(stderr)),
        function(____, line) return vim.trim(line) ~= "" end
    )
    return {
        {
            {"   - "},
            {tool, "Identifier"},
            {(((("  " .. ending) .. ", ") .. tostring(milliseconds)) .. " ms, ") .. vim.fn.fnamemodify(file, ":~:.")}
        },
        detail(commandLine, "String"),
        unpack(__TS__ArrayMap(
            __TS__ArraySlice(words, 0, SHOWN_STDERR_LINES),
            function(____, line) return detail(line, "DiagnosticWarn") end
        ))
    }
end
function ____exports.infoLines(buf)
    local ctx = contextOf(buf)
    local file = fileOf(buf)
    local shown = {formatter = {}, linter = {}}
    local trusted = settings.trust == false or isTrusted(ctx.dirname)
    local ____array_21 = __TS__SparseArrayNew(
        {
            {"File     ", "Title"},
            {file == nil and "(no file)" or vim.fn.fnamemodify(file, ":~:.")},
            {"  filetype " .. (ctx.filetype == "" and "none" or ctx.filetype), "Comment"}
        },
        {
            {"Project  ", "Title"},
            {short(projectOf(ctx.dirname))},
            {trusted and "  trusted" or "  not trusted", "Comment"}
        },
        {
            {"Log      ", "Title"},
            {short(logPath())}
        },
        unpack(section(
            "Formatters",
            formatterNote(buf),
            formatterLines(ctx, shown.formatter)
        ))
    )
    __TS__SparseArrayPush(
        ____array_21,
        unpack(section(
            "Linters",
            linterNote(buf),
            linterLines(ctx, shown.linter)
        ))
    )
    __TS__SparseArrayPush(
        ____array_21,
        unpack(__TS__ArrayFlatMap(
            suppliers(),
            function(____, supplier) return supplierLines(supplier, ctx) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_21,
        unpack(section(
            "Language servers",
            "",
            clientLines(buf)
        ))
    )
    local ____section_20 = section
    local ____array_19 = __TS__SparseArrayNew(unpack(otherLines("formatter", ctx, shown.formatter)))
    __TS__SparseArrayPush(
        ____array_19,
        unpack(otherLines("linter", ctx, shown.linter))
    )
    __TS__SparseArrayPush(
        ____array_21,
        unpack(____section_20(
            "Other configured tools",
            "",
            {__TS__SparseArraySpread(____array_19)}
        ))
    )
    __TS__SparseArrayPush(
        ____array_21,
        unpack(section(
            "Recent runs",
            "newest first",
            __TS__ArrayFlatMap(
                __TS__ArraySlice(recentRuns, 0, SHOWN_RUNS),
                function(____, run) return runLines(run) end
            )
        ))
    )
    return {__TS__SparseArraySpread(____array_21)}
end
return ____exports
