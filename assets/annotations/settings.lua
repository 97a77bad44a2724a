---@meta settings

local settings = {}

---The table changes in place when another character logs in.
---@generic T: table
---@param defaults T
---@param name string? Of the file
---@return T
function settings.load(defaults, name) end

---Saves for the character that is logged in, or else for all.
function settings.save() end

return settings
