-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lines = require("preen.text.lines")
local contains = ____lines.contains
local matches = ____lines.matches
local ____files = require("preen.util.files")
local exists = ____files.exists
local IS_WINDOWS = ____files.IS_WINDOWS
local ____paths = require("preen.util.paths")
local absolutePath = ____paths.absolutePath
local isAbsolute = ____paths.isAbsolute
local isInside = ____paths.isInside
local pathKey = ____paths.pathKey
local pathOfName = ____paths.pathOfName
local function moved(path, from, to)
    local rest = (string.gsub(
        string.sub(path, #from + 1),
        "^/",
        ""
    ))
    if rest == "" then
        return to
    end
    return vim.endswith(to, "/") and to .. rest or (to .. "/") .. rest
end
local function carried(path, mounts, from, to)
    local best
    for ____, mount in ipairs(mounts) do
        if isInside(path, mount[from]) and #mount[from] > (best and best[from].length or 0) then
            best = mount
        end
    end
    local ____temp_2
    if best == nil then
        ____temp_2 = nil
    else
        ____temp_2 = moved(path, best[from], best[to])
    end
    return ____temp_2
end
function ____exports.pathThere(path, mounts)
    return carried(path, mounts, "here", "there")
end
local function beginsPath(before)
    return before == "" or matches(before, "^%-%a$") or matches(before, "[=:,;@\"']$") or vim.endswith(before, "file://")
end
function ____exports.wordThere(word, mounts)
    if contains(word, "\n") then
        return word
    end
    local key = pathKey(word)
    local result, copied = "", 0
    do
        local at = 1
        while at <= #word do
            do
                local best
                for ____, mount in ipairs(mounts) do
                    do
                        local here = mount.here
                        if string.sub(key, at, at + #here - 1) ~= pathKey(here) then
                            goto __continue14
                        end
                        local ends = vim.endswith(here, "/") or matches(
                            string.sub(key, at + #here) .. "/",
                            "^[/:,;\"']"
                        )
                        if ends and #here > (best and best.here.length or 0) and beginsPath(string.sub(word, 1, at - 1)) then
                            best = mount
                        end
                    end
                    ::__continue14::
                end
                if best == nil then
                    goto __continue13
                end
                local last = ((string.find(word, "[:,;\"']", at + #best.here)) or #word + 1) - 1
                local path = string.sub(word, at, last)
                result = result .. string.sub(word, copied + 1, at - 1)
                result = result .. moved(IS_WINDOWS and (string.gsub(path, "\\", "/")) or path, best.here, best.there)
                copied, at = last, last
            end
            ::__continue13::
            at = at + 1
        end
    end
    return result .. string.sub(word, copied + 1)
end
function ____exports.nameHere(name, launch)
    local path = launch == nil and "" or pathOfName(name)
    if launch == nil or not isAbsolute(path) then
        return name
    end
    return carried(
        absolutePath(path, "/"),
        launch.mounts,
        "there",
        "here"
    ) or name
end
function ____exports.messageHere(message, launch)
    if launch == nil then
        return message
    end
    return (string.gsub(
        message,
        "()(/[^%s:,;\"'`()<>]*[%w_])",
        function(at, path)
            if matches(
                string.sub(message, 1, at - 1),
                "[%w_.~]$"
            ) then
                return path
            end
            local here = ____exports.nameHere(path, launch)
            return exists(here) and not __TS__ArraySome(
                launch.mounts,
                function(____, ____bindingPattern0)
                    local there
                    there = ____bindingPattern0.there
                    return there == path
                end
            ) and here or path
        end
    ))
end
local beingRead = setmetatable({}, {__mode = "k"})
function ____exports.launchBeingRead()
    local thread = coroutine.running()
    local ____temp_5
    if thread == nil then
        ____temp_5 = nil
    else
        ____temp_5 = beingRead[thread]
    end
    return ____temp_5
end
function ____exports.findingsHere(launch, read)
    local thread = coroutine.running()
    if launch == nil or #launch.mounts == 0 or thread == nil then
        return read()
    end
    beingRead[thread] = launch
    local ok, entries = pcall(read)
    beingRead[thread] = nil
    if not ok then
        error(entries, 0)
    end
    for ____, finding in ipairs(entries or ({})) do
        if type(finding.file) == "string" then
            finding.file = ____exports.nameHere(finding.file, launch)
        end
        if type(finding.message) == "string" then
            finding.message = ____exports.messageHere(finding.message, launch)
        end
    end
    return entries
end
return ____exports
