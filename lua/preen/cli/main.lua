-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____run = require("preen.batch.run")
local newBatch = ____run.newBatch
local nothingRan = ____run.nothingRan
local ____troubles = require("preen.batch.troubles")
local describeTroubles = ____troubles.describeTroubles
local noteTrouble = ____troubles.noteTrouble
local ____apply = require("preen.config.apply")
local applyOptions = ____apply.applyOptions
local ____task = require("preen.process.task")
local block = ____task.block
local start = ____task.start
local ____lines = require("preen.text.lines")
local counted = ____lines.counted
local ____arguments = require("preen.cli.arguments")
local parseArguments = ____arguments.parseArguments
local USAGE = ____arguments.USAGE
local ____commands = require("preen.cli.commands")
local format = ____commands.format
local lint = ____commands.lint
local ____daemons = require("preen.cli.daemons")
local stopDaemons = ____daemons.stopDaemons
local watchDaemon = ____daemons.watchDaemon
local ____inputs = require("preen.cli.inputs")
local listInputs = ____inputs.listInputs
local ____terminal = require("preen.cli.terminal")
local complain = ____terminal.complain
local isTerminal = ____terminal.isTerminal
local ____print = ____terminal.print
local showProgress = ____terminal.showProgress
local PROGRESS_INTERVAL_MS = 200
local function configure(____bindingPattern0)
    local flags
    local config
    config = ____bindingPattern0.config
    flags = ____bindingPattern0.flags
    local ok, options = pcall(function() return config == nil and ({auto = true}) or dofile(config) end)
    if not ok then
        error("--config: " .. options, 0)
    end
    if type(options) ~= "table" then
        error((config or "") .. " must return the table that setup() takes", 0)
    end
    local problems = applyOptions(options)
    if #problems > 0 then
        error(
            ((config or "") .. ": ") .. table.concat(
                __TS__ArrayMap(
                    problems,
                    function(____, ____bindingPattern0)
                        local message
                        message = ____bindingPattern0.message
                        return message
                    end
                ),
                "; "
            ),
            0
        )
    end
    if flags["--trust"] == true then
        applyOptions({trust = false})
    end
end
local function valueOf(outcome)
    if outcome.status == "done" then
        return outcome.value
    end
    error(outcome.status == "failed" and outcome.message or outcome.reason, 0)
end
local function watchProgress(batch, verb)
    local timer = vim.uv.new_timer()
    local startedAt = vim.uv.hrtime()
    local function show()
        showProgress(((((((verb .. " ") .. tostring(batch.finished)) .. "/") .. tostring(batch.total)) .. ", ") .. tostring(math.floor((vim.uv.hrtime() - startedAt) / 1000000000))) .. " s")
    end
    if isTerminal(2) then
        timer:start(PROGRESS_INTERVAL_MS, PROGRESS_INTERVAL_MS, show)
    end
    return function()
        timer:close()
    end
end
local function answer(batch, ____bindingPattern0)
    local report
    report = ____bindingPattern0.report
    local outcome = block(start(function()
        require("preen.cli.which").which(batch, report == "json")
    end))
    local troubles = describeTroubles(batch.troubles)
    for ____, trouble in ipairs(troubles) do
        complain(trouble)
    end
    valueOf(outcome)
    return #troubles > 0 and 2 or 0
end
local function run(parsed)
    local ____temp_0
    if parsed.stdinName == nil then
        ____temp_0 = nil
    else
        ____temp_0 = io.stdin:read("*a") or ""
    end
    local input = ____temp_0
    local batch = newBatch(
        function() return listInputs(parsed, input) end,
        {jobs = parsed.jobs, onTool = watchDaemon}
    )
    vim.notify = function(message, level)
        if level == nil then
            level = 2
        end
        local text = (string.gsub(message, "^preen: ", ""))
        if level < vim.log.levels.ERROR then
            complain(text)
        else
            noteTrouble(batch.troubles, {message = text})
        end
    end
    configure(parsed)
    if parsed.command == "which" then
        return answer(batch, parsed)
    end
    local formats = parsed.command == "format"
    vim.api.nvim_create_autocmd("VimLeavePre", {callback = stopDaemons})
    local endProgress = watchProgress(batch, formats and "formatting" or "linting")
    local outcome = block(start(function() return (formats and format or lint)(batch, parsed, input) end))
    endProgress()
    stopDaemons()
    local ____batch_troubles_1 = batch.troubles
    local warnings = ____batch_troubles_1.warnings
    for ____, warning in ipairs(warnings) do
        complain("warning: " .. warning)
    end
    local troubles = describeTroubles(batch.troubles)
    for ____, trouble in ipairs(troubles) do
        complain(trouble)
    end
    local ____valueOf_result_2 = valueOf(outcome)
    local isClean = ____valueOf_result_2.isClean
    local summary = ____valueOf_result_2.summary
    if nothingRan(batch) and batch.total > 0 and #warnings == 0 then
        complain(("no " .. (formats and "formatter" or "linter")) .. " applies to these files; add its config file to the project, or name it with --config")
    else
        complain(#troubles == 0 and summary or (summary .. "; ") .. counted(#troubles, "problem"))
    end
    if #troubles > 0 then
        return 2
    end
    return isClean and 0 or 1
end
function ____exports.main(words)
    local understood, parsed = pcall(parseArguments, words)
    if not understood then
        complain(parsed)
        io.stderr:write("See preen --help.\n")
        return 2
    end
    if parsed.command == "help" or parsed.command == "version" then
        ____print(parsed.command == "help" and USAGE or require("preen.cli.version").versionLine())
        return 0
    end
    local ok, exit = pcall(run, parsed)
    if not ok then
        complain(exit)
    end
    return ok and exit or 2
end
return ____exports
