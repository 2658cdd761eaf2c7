-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____run = require("preen.batch.run")
local documentAt = ____run.documentAt
local release = ____run.release
local ____troubles = require("preen.batch.troubles")
local noteTrouble = ____troubles.noteTrouble
local shortName = ____troubles.shortName
local ____plan = require("preen.format.plan")
local planFormat = ____plan.planFormat
local ____plan = require("preen.lint.plan")
local planLint = ____plan.planLint
local ____task = require("preen.process.task")
local pace = ____task.pace
local ____chosen = require("preen.tool.chosen")
local describeChoice = ____chosen.describeChoice
local ____context = require("preen.tool.context")
local contextOf = ____context.contextOf
local ____select = require("preen.tool.select")
local selectLinters = ____select.selectLinters
local ____terminal = require("preen.cli.terminal")
local ____print = ____terminal.print
local withoutControls = ____terminal.withoutControls
local function answerFor(tool, evidence, option)
    local ____tool_0 = tool
    local name = ____tool_0.name
    local state = ____tool_0.state
    local choice = evidence[name]
    local why = choice == nil and option .. " names it" or describeChoice(choice, shortName)
    return {
        name = name,
        state = state,
        reason = tool.state == "ready" and why or (string.gsub(tool.reason, ":Preen trust", "--trust")),
        evidence = choice == nil and option or (choice.file == nil and "standard" or shortName(choice.file))
    }
end
local function answersFor(file, document)
    if document == nil then
        return {file = file, formatters = {}, linters = {}}
    end
    local ctx = contextOf(document)
    local ____planFormat_result_1 = planFormat(ctx, {}, "asked")
    local steps = ____planFormat_result_1.steps
    local unused = ____planFormat_result_1.unused
    local blocked = ____planFormat_result_1.blocked
    local evidence = ____planFormat_result_1.evidence
    local passedOver = __TS__ArrayMap(
        unused,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return {name = name, state = "skipped", reason = "another comes first"}
        end
    )
    local linting = selectLinters(document).evidence
    local ____file_3 = file
    local ____array_2 = __TS__SparseArrayNew(unpack(steps))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(blocked)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(passedOver)
    )
    return {
        file = ____file_3,
        formatters = __TS__ArrayMap(
            {__TS__SparseArraySpread(____array_2)},
            function(____, tool) return answerFor(tool, evidence, "formatters_by_ft") end
        ),
        linters = __TS__ArrayMap(
            planLint(ctx, nil, {}, "asked"),
            function(____, tool) return answerFor(tool, linting, "linters_by_ft") end
        )
    }
end
local function asJson(____bindingPattern0)
    local linters
    local formatters
    local file
    file = ____bindingPattern0.file
    formatters = ____bindingPattern0.formatters
    linters = ____bindingPattern0.linters
    local function list(answers)
        return ("[" .. table.concat(
            __TS__ArrayMap(
                answers,
                function(____, answer) return vim.json.encode(answer) end
            ),
            ","
        )) .. "]"
    end
    local json = ((((("{\"file\":" .. vim.json.encode(file)) .. ",\"formatters\":") .. list(formatters)) .. ",\"linters\":") .. list(linters)) .. "}"
    return withoutControls(json, "\\u%04x")
end
local function asText(____bindingPattern0)
    local linters
    local formatters
    local file
    file = ____bindingPattern0.file
    formatters = ____bindingPattern0.formatters
    linters = ____bindingPattern0.linters
    local function lines(job, answers)
        return __TS__ArrayMap(
            answers,
            function(____, ____bindingPattern0)
                local evidence
                local reason
                local state
                local name
                name = ____bindingPattern0.name
                state = ____bindingPattern0.state
                reason = ____bindingPattern0.reason
                evidence = ____bindingPattern0.evidence
                local chosenBy = (state == "ready" or state == "skipped") and "" or (" (chosen by " .. evidence) .. ")"
                return ((((((("  " .. job) .. " ") .. name) .. ": ") .. state) .. "; ") .. reason) .. chosenBy
            end
        )
    end
    local ____array_4 = __TS__SparseArrayNew(unpack(lines("format", formatters)))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(lines("lint  ", linters))
    )
    local body = {__TS__SparseArraySpread(____array_4)}
    return table.concat(
        __TS__ArrayMap(
            {
                file,
                unpack(#body == 0 and ({"  no tool applies"}) or body)
            },
            function(____, line) return withoutControls(line) .. "\n" end
        ),
        ""
    )
end
function ____exports.which(batch, json)
    local texts = {}
    for ____, entry in ipairs(batch.list()) do
        pace()
        local ok, failure = pcall(function()
            local document = documentAt(entry)
            texts[#texts + 1] = (json and asJson or asText)(answersFor(
                shortName(entry.file),
                document
            ))
            release(document)
        end)
        if not ok then
            noteTrouble(batch.troubles, {file = entry.file, message = failure})
        end
    end
    ____print(json and ("[" .. table.concat(texts, ",\n")) .. "]\n" or table.concat(texts, ""))
end
return ____exports
