-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
function ____exports.muting(files, pattern, replacement)
    return __TS__ArrayMap(
        files,
        function(____, file) return {file = file, pattern = pattern, replacement = replacement} end
    )
end
function ____exports.mutingSwitches(files, section, keys)
    return __TS__ArrayFlatMap(
        keys,
        function(____, key) return ____exports.muting(files, ((("(" .. section) .. "%].-\n%s*") .. (string.gsub(key, "%-", "[-_]"))) .. "%s*=%s*)[Tt]rue", "%1false") end
    )
end
function ____exports.mutingKey(files, key)
    return ____exports.muting(files, ("%f[%w_:-](" .. key) .. "[\"']?%s*:)", "muted_%1")
end
return ____exports
