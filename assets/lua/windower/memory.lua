-- What Windower reads from the game's memory and Visor's world does not hold, learnt from packets.
local pack = require('windower.pack')
local signals = require('core.signals')

local memory = {}

local function forget()
  memory.last, memory.bags, memory.sizes, memory.equipment = {}, {}, {}, {}
  memory.treasure, memory.key_items, memory.entities, memory.own = {}, {}, {}, {}
  memory.merit_points, memory.job_points, memory.job_data, memory.job_totals = {}, {}, {}, nil
end

forget()
signals.on('logout', forget)

-- Offsets count from 0, as in the packets' documentation.
function memory.number(data, offset, bytes)
  return pack.bits(data, offset * 8, bytes * 8)
end

function memory.text(data, offset, length)
  return string.match(string.sub(data, offset + 1, length and offset + length or -1), '^%Z*')
end

-- The numbers, from 0, of the bits that are set.
function memory.set_bits(data, offset, bytes)
  local set = {}
  for number = 0, data and bytes * 8 - 1 or -1 do
    set[#set + 1] = pack.bits(data, offset * 8 + number, 1) == 1 and number or nil
  end
  return set
end

local number = memory.number

local function change_item(bag, slot, new)
  memory.bags[bag] = memory.bags[bag] or {}
  local old = memory.bags[bag][slot] or { id = 0, count = 0 }
  new.id, new.bazaar = new.id or old.id, new.bazaar or old.bazaar
  new.extdata = new.extdata or old.extdata
  memory.bags[bag][slot] = (new.count > 0 or slot == 0) and new or nil
  local same = old.id == new.id
  local lost = old.count - (same and new.count or 0)
  local gained = new.count - (same and old.count or 0)
  if lost > 0 then
    signals.emit('item', 'remove item', bag, slot, old.id, lost)
  end
  if gained > 0 then
    signals.emit('item', 'add item', bag, slot, new.id, gained)
  end
end

local HAS_POSITION, HAS_STATE, HAS_LOOK = 0, 2, 4

local function sight(data, is_player)
  local id, index = number(data, 0x04, 4), number(data, 0x08, 2)
  local known = memory.entities[index]
  local entity = known and known.id == id and known or { id = id }
  memory.entities[index] = entity
  local function has(flag)
    return pack.bits(data, 0x0A * 8 + flag, 1) == 1
  end
  if has(HAS_POSITION) then
    entity.speed, entity.animation_speed = number(data, 0x1C, 1), number(data, 0x1D, 1)
  end
  if has(HAS_STATE) then
    entity.status = number(data, 0x1F, 1)
    entity.size = number(data, is_player and 0x43 or 0x25, 1)
  end
  if is_player and has(HAS_LOOK) then
    entity.race = number(data, 0x49, 1)
  elseif not is_player and #data >= 0x34 then
    entity.model = number(data, 0x32, 2)
  end
end

local JOB_TOTALS = 5

local readers = {
  [0x00A] = function(data)
    local own = memory.own
    own.speed, own.animation_speed = number(data, 0x1C, 1), number(data, 0x1D, 1)
    own.status, own.race = number(data, 0x1F, 1), number(data, 0x45, 1)
    own.weather, own.mog_house = number(data, 0x68, 2), number(data, 0x80, 1) == 1
    memory.treasure = {}
  end,
  [0x00D] = function(data) sight(data, true) end,
  [0x00E] = function(data) sight(data, false) end,
  [0x01C] = function(data)
    for bag = 0, 17 do
      memory.sizes[bag] = {
        max = math.max(0, number(data, 0x04 + bag, 1) - 1),
        enabled = number(data, 0x24 + 2 * bag, 2) > 0,
      }
    end
  end,
  [0x01E] = function(data)
    change_item(number(data, 0x08, 1), number(data, 0x09, 1),
      { count = number(data, 0x04, 4), status = number(data, 0x0A, 1) })
  end,
  [0x01F] = function(data)
    change_item(number(data, 0x0A, 1), number(data, 0x0B, 1), {
      count = number(data, 0x04, 4), id = number(data, 0x08, 2), status = number(data, 0x0C, 1),
    })
  end,
  [0x020] = function(data)
    change_item(number(data, 0x0E, 1), number(data, 0x0F, 1), {
      count = number(data, 0x04, 4), bazaar = number(data, 0x08, 4), id = number(data, 0x0C, 2),
      status = number(data, 0x10, 1), extdata = string.sub(data, 0x11 + 1, 0x11 + 24),
    })
  end,
  [0x037] = function(data)
    memory.own.speed, memory.own.status = pack.bits(data, 0x2C * 8, 12), number(data, 0x30, 1)
  end,
  [0x044] = function(data) memory.job_data[number(data, 0x04, 1)] = data end,
  [0x050] = function(data)
    memory.equipment[number(data, 0x05, 1)] = { number(data, 0x04, 1), number(data, 0x06, 1) }
  end,
  [0x055] = function(data) memory.key_items[number(data, 0x84, 1)] = data end,
  [0x057] = function(data) memory.own.weather = number(data, 0x08, 1) end,
  [0x063] = function(data)
    memory.job_totals = number(data, 0x04, 2) == JOB_TOTALS and data or memory.job_totals
  end,
  [0x08C] = function(data)
    for entry = 0, number(data, 0x04, 1) - 1 do
      memory.merit_points[number(data, 0x08 + 4 * entry, 2)] = number(data, 0x0B + 4 * entry, 1)
    end
  end,
  [0x08D] = function(data)
    for at = 0x04, #data - 4, 4 do
      memory.job_points[number(data, at, 2)] = pack.bits(data, (at + 2) * 8 + 10, 6)
    end
  end,
  [0x0D2] = function(data)
    local item = number(data, 0x10, 2)
    memory.treasure[number(data, 0x14, 1)] = item > 0 and {
      item_id = item, dropper_id = number(data, 0x08, 4), timestamp = number(data, 0x18, 4),
    } or nil
  end,
  [0x0D3] = function(data)
    if number(data, 0x15, 1) ~= 0 then
      memory.treasure[number(data, 0x14, 1)] = nil
    end
  end,
}

function memory.read(incoming, id, data)
  memory.last[incoming and id or -id] = data
  if incoming and readers[id] then
    readers[id](data)
  end
end

return memory
