-- SavedVariables. The game writes them at logout; here they are written as they change.
local host = require('host')
local saved = require('core.saved')
local signals = require('core.signals')
local visor = require('core.visor')

local G = host.globals
local variables, files = {}, {}

-- They are looked at after every turn, with two exceptions. Large ones get only a share of the
-- time, and those that change with every frame are written a few times a second.
local CHEAP_BYTES, BYTES_A_SECOND, WRITE_GAP = 64 * 1024, 256 * 1024, 0.25

local function save(file)
  local values = {}
  for _, name in ipairs(file.names) do
    values[name] = G[name]
  end
  return file.save(values)
end

-- The tag lists the globals. Those of another character are first saved and forgotten.
function variables.load(tag, character)
  local file = { names = {} }
  for name in string.gmatch(visor.addon.tags[tag] or '', '[%a_][%w_]*') do
    table.insert(file.names, name)
  end
  if file.names[1] then
    if files[tag] then
      save(files[tag])
    end
    local stored
    stored, file.save = saved.open(saved.folder_of(character) .. 'SavedVariables.lua')
    for _, name in ipairs(file.names) do
      if stored[name] ~= nil or files[tag] then
        G[name] = stored[name]
      end
    end
    files[tag] = file
  end
end

local next_look, owed, costly = 0, false, false

signals.on('save', function(input)
  local urgent = input.event or input.world and not costly
  owed = next(files) ~= nil and not urgent and visor.clock < next_look
  if not owed then
    local size, gap = 0, 0
    for _, file in pairs(files) do
      local wrote, bytes = save(file)
      size, gap = size + bytes, wrote and WRITE_GAP or gap
    end
    costly = size > CHEAP_BYTES
    next_look = visor.clock + math.max(gap, costly and size / BYTES_A_SECOND or 0)
  end
end)

signals.on('plan', function()
  if owed then
    visor.wake(next_look - visor.clock)
  end
end)

return variables
