-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local function bufferKey(____bindingPattern0)
    local bufname
    local bufnr
    bufnr = ____bindingPattern0.bufnr
    bufname = ____bindingPattern0.bufname
    return (tostring(bufnr) .. " ") .. tostring(bufname)
end
local function rootKey(____bindingPattern0)
    local root
    root = ____bindingPattern0.root
    return root
end
local function cachedBy(keyOf)
    return function(compute)
        local known = {}
        return function(params)
            local ____known_1, ____keyOf_result_2 = known, keyOf(params)
            if ____known_1[____keyOf_result_2] == nil then
                local ____compute_result_0 = compute(params)
                if ____compute_result_0 == nil then
                    ____compute_result_0 = false
                end
                ____known_1[____keyOf_result_2] = ____compute_result_0
            end
            return known[keyOf(params)]
        end
    end
end
local function cachedLaterBy(keyOf)
    return function(compute)
        local known = {}
        return function(params, done)
            local key = keyOf(params)
            if known[key] ~= nil then
                done(known[key])
            else
                compute(
                    params,
                    function(value)
                        local ____value_4 = value
                        if ____value_4 == nil then
                            ____value_4 = false
                        end
                        known[key] = ____value_4
                        done(known[key])
                    end
                )
            end
        end
    end
end
____exports.by_bufnr = cachedBy(bufferKey)
____exports.by_bufroot = cachedBy(rootKey)
____exports.by_bufnr_async = cachedLaterBy(bufferKey)
____exports.by_bufroot_async = cachedLaterBy(rootKey)
return ____exports
