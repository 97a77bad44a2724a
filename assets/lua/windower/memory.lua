-- What Windower reads from the game's memory and Visor's world does not hold, learnt from packets.
local described = require('windower.described')
local signals = require('core.signals')

local memory = {}
local view = described.view

local function forget()
  memory.last, memory.bags, memory.sizes, memory.equipment = {}, {}, {}, {}
  memory.treasure, memory.key_items, memory.entities, memory.own = {}, {}, {}, {}
  memory.merit_points, memory.job_points, memory.job_data, memory.job_totals = {}, {}, {}, nil
end

forget()
signals.on('logout', forget)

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

local HAS_POSITION, HAS_STATE, HAS_LOOK = 0x01, 0x04, 0x10

local function sight(seen, is_player)
  local id, index, mask = seen.id, seen.index, seen.mask
  local known = memory.entities[index]
  local entity = known and known.id == id and known or { id = id }
  memory.entities[index] = entity
  local function has(flag)
    return mask % (2 * flag) >= flag
  end
  if has(HAS_POSITION) then
    entity.speed, entity.animation_speed = seen.speed, seen.animation_speed
  end
  if has(HAS_STATE) then
    entity.status, entity.size = seen.status, seen.body
  end
  if is_player and has(HAS_LOOK) then
    entity.race = seen.race
  elseif not is_player and seen.model > 0 then
    entity.model = seen.model
  end
end

local MOG_HOUSE, JOB_TOTALS = 1, 5

-- Each gets a view of the packet, and its bytes.
local readers = {
  [0x00A] = function(login)
    local own = memory.own
    own.speed, own.animation_speed = login.speed, login.animation_speed
    own.status, own.race = login.status, login.race
    own.weather, own.mog_house = login.weather, login.place == MOG_HOUSE
    memory.treasure = {}
  end,
  [0x00D] = function(seen) sight(seen, true) end,
  [0x00E] = function(seen) sight(seen, false) end,
  [0x01C] = function(_, data)
    local bags = described.fields(0x01C, data)
    for i, bag in ipairs(bags.containers) do
      local usable = bags.usable[i] and bags.usable[i].usable_slots or 0
      memory.sizes[i - 1] = { max = math.max(0, bag.slots - 1), enabled = usable > 0 }
    end
  end,
  [0x01E] = function(item)
    change_item(item.container, item.slot, { count = item.quantity, status = item.lock })
  end,
  [0x01F] = function(item)
    change_item(item.container, item.slot,
      { count = item.quantity, id = item.item, status = item.lock })
  end,
  [0x020] = function(item)
    change_item(item.container, item.slot, {
      count = item.quantity, bazaar = item.price, id = item.item, status = item.lock,
      extdata = item.extra,
    })
  end,
  [0x037] = function(own) memory.own.speed, memory.own.status = own.speed, own.status end,
  [0x044] = function(extra, data) memory.job_data[extra.job] = data end,
  [0x050] = function(worn)
    memory.equipment[worn.equipment_slot] = { worn.slot, worn.container }
  end,
  [0x055] = function(page) memory.key_items[page.table] = page.owned end,
  [0x057] = function(sky) memory.own.weather = sky.weather end,
  [0x063] = function(misc, data)
    memory.job_totals = misc.type == JOB_TOTALS and data or memory.job_totals
  end,
  [0x08C] = function(_, data)
    for _, entry in ipairs(described.fields(0x08C, data).merits) do
      memory.merit_points[entry.merit or 0] = entry.level
    end
  end,
  [0x08D] = function(_, data)
    for _, entry in ipairs(described.fields(0x08D, data).uses) do
      memory.job_points[entry.use or 0] = entry.level
    end
  end,
  [0x0D2] = function(drop)
    memory.treasure[drop.slot] = drop.item > 0
      and { item_id = drop.item, dropper_id = drop.dropper_id, timestamp = drop.began } or nil
  end,
  [0x0D3] = function(lot)
    if lot.outcome ~= 0 then
      memory.treasure[lot.slot] = nil
    end
  end,
}

function memory.read(incoming, id, data)
  memory.last[incoming and id or -id] = data
  if incoming and readers[id] then
    readers[id](view(id, data), data)
  end
end

return memory
