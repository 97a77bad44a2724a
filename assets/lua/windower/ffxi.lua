-- windower.ffxi's look-ups. Each gives fresh tables, and as in Windower an unknown number is 0.
local character = require('windower.character')
local described = require('windower.described')
local memory = require('windower.memory')
local visor = require('core.visor')
local world = require('core.world')

local ffxi = {}
local set_bits, view = described.set_bits, described.view

local function words(text)
  local list = {}
  for word in string.gmatch(text, '%S+') do
    list[#list + 1] = word
  end
  return list
end

local STATUSES = { fighting = 1, dead = 3, cutscene = 4, mounted = 5, resting = 33 }
local SPAWN_TYPES = { player = 1, npc = 2, pet = 2, trust = 14, mob = 16 }
local SPAWN_TYPE_IN_PARTY, SPAWN_TYPE_IN_ALLIANCE, USUAL_SPEED = 13, 9, 50

local function seen(unit)
  local entity = unit.id == world.self_id and memory.own or memory.entities[unit.index or -1]
  return entity and (entity.id or unit.id) == unit.id and entity or {}
end

local function status_of(unit)
  return seen(unit).status or STATUSES[unit.status or ''] or 0
end

local function index_of(id)
  return (world.unit(id) or {}).index
end

local function group_of(id)
  for _, member in ipairs(world.members) do
    if member.id == id then
      return member.group
    end
  end
end

-- Servers send a creature's name with underscores, and the client shows spaces.
local function spaced(name)
  return (string.gsub(name or '', '_', ' '))
end

-- Windower's y is north and its z is height, and its distance is squared.
local function mob(unit)
  if not unit or not unit.index or not (unit.x or unit.id == world.self_id) then
    return nil
  end
  local entity, group = seen(unit), group_of(unit.id)
  local heading = ((unit.heading or 0) + 128) % 256 * math.pi / 128 - math.pi
  local spawn_type = SPAWN_TYPES[unit.kind]
  if unit.kind == 'player' and group then
    spawn_type = group == 1 and SPAWN_TYPE_IN_PARTY or SPAWN_TYPE_IN_ALLIANCE
  end
  return {
    id = unit.id, index = unit.index, name = spaced(unit.name), hpp = unit.hp_percent or 0,
    x = unit.x or 0, y = unit.z or 0, z = unit.y or 0, facing = heading, heading = heading,
    distance = (world.distance(unit) or 0) ^ 2, status = status_of(unit),
    claim_id = unit.claimed_by or 0, pet_index = index_of(unit.pet_id),
    target_index = index_of(unit.id == world.self_id and world.target_id or unit.target_id) or 0,
    movement_speed = (entity.speed or USUAL_SPEED) / 10,
    animation_speed = (entity.animation_speed or USUAL_SPEED) / 10,
    is_npc = unit.kind ~= 'player', spawn_type = spawn_type, valid_target = true,
    entity_type = unit.kind == 'player' and 8 or 2, charmed = unit.kind == 'pet',
    in_party = group == 1, in_alliance = group ~= nil, race = entity.race or 0,
    model_size = (entity.size or 0) / 10, model_scale = 1, models = { entity.model or 0 },
    tp = unit.tp, mpp = unit.mp_percent,
  }
end

local function first(field, value)
  for _, unit in pairs(value ~= nil and world.units or {}) do
    local found = unit[field] == value and mob(unit)
    if found then
      return found
    end
  end
end

function ffxi.get_mob_by_id(id)
  return (mob(world.unit(tonumber(id))))
end

function ffxi.get_mob_by_index(index)
  return (first('index', tonumber(index)))
end

function ffxi.get_mob_by_name(name)
  return (first('name', name) or first('name', name and (string.gsub(name, ' ', '_'))))
end

function ffxi.get_mob_array()
  local mobs = {}
  for _, unit in pairs(world.units) do
    local found = mob(unit)
    mobs[found and found.index or -1] = found
  end
  return mobs
end

function ffxi.get_mob_list()
  local names = {}
  for index, found in pairs(ffxi.get_mob_array()) do
    names[index] = found.name
  end
  return names
end

-- By p0 to p5, a10 to a15 and a20 to a25. The player is always p0.
local function seats()
  local units, counts = { p0 = world.self() }, { 1, 0, 0 }
  for _, member in ipairs(world.members) do
    local prefix = ({ 'p', 'a1', 'a2' })[member.group]
    if prefix and member.id ~= world.self_id then
      units[prefix .. counts[member.group]] = world.unit(member.id)
      counts[member.group] = counts[member.group] + 1
    end
  end
  return units, counts
end

local function battle_target()
  local nearest
  for _, unit in pairs(world.units) do
    local found = unit.claimed_by and not unit.dead and group_of(unit.claimed_by) and mob(unit)
    nearest = found and (not nearest or found.distance < nearest.distance) and found or nearest
  end
  return nearest
end

function ffxi.get_mob_by_target(target)
  target = string.match(string.lower(target), '^<?(.-)>?$')
  if target == 'bt' then
    return battle_target()
  end
  local ids = {
    t = world.target_id, st = world.sub_target_id, me = world.self_id,
    pet = (world.self() or {}).pet_id,
  }
  return (mob(world.unit(ids[target]) or string.find(target, '^[pa]%d') and seats()[target] or nil))
end

function ffxi.get_party_info()
  local _, counts = seats()
  local info = { alliance_count = #world.groups > 1 and #world.members or 0 }
  for i, count in ipairs(counts) do
    info['party' .. i .. '_count'] = count
  end
  for _, member in ipairs(world.members) do
    if member.party_leader then
      info['party' .. member.group .. '_leader'] = member.id
    end
    info.alliance_leader = member.alliance_leader and member.id or info.alliance_leader
  end
  return info
end

function ffxi.get_party()
  local party = ffxi.get_party_info()
  for seat, unit in pairs(world.character and seats() or {}) do
    party[seat] = {
      name = unit.name or '', zone = unit.zone or world.zone or 0, mob = mob(unit),
      hp = unit.hp or 0, mp = unit.mp or 0, tp = unit.tp or 0,
      hpp = unit.hp_percent or 0, mpp = unit.mp_percent or 0,
    }
  end
  return party
end

function ffxi.get_mjob_data()
  return character.job_data((world.self() or {}).job_id)
end

function ffxi.get_sjob_data()
  return character.job_data((world.self() or {}).sub_job_id)
end

function ffxi.get_player()
  local me = world.character and world.self()
  if not me then
    return nil
  end
  local buffs, stats, levels = {}, view(0x061, memory.last[0x061]), character.levels()
  -- The levels in force come a moment after the login, which addons already ask at.
  local level = me.level or levels[me.job or ''] or 0
  local sub_level = me.sub_level
    or me.sub_job and math.min(levels[me.sub_job] or 0, math.max(1, math.floor(level / 2)))
  for i, effect in ipairs(me.effects or {}) do
    buffs[i] = effect.id
  end
  return {
    id = me.id, index = me.index or 0, name = world.character, status = status_of(me),
    in_combat = me.status == 'fighting', target_index = index_of(world.target_id),
    target_locked = false, autorun = false, buffs = buffs, jobs = levels,
    skills = character.skills(), merits = character.merits, job_points = character.job_points(),
    main_job = me.job or 'NON', main_job_id = me.job_id or 0, main_job_level = level,
    main_job_full = me.job_name or 'None', sub_job = me.sub_job, sub_job_id = me.sub_job_id,
    sub_job_level = sub_level, sub_job_full = me.sub_job_name,
    nation = stats.nation, superior_level = stats.superior_level,
    item_level = stats.item_levels + 99,
    vitals = {
      hp = me.hp or 0, max_hp = me.hp_max or 0, hpp = me.hp_percent or 0, tp = me.tp or 0,
      mp = me.mp or 0, max_mp = me.mp_max or 0, mpp = me.mp_percent or 0,
    },
  }
end

-- Vana'diel's clock runs 25 times as fast as ours. At this second it began the year 886.
local EPOCH, DAYS_BEFORE, MOON_DAYS = 1009810800, 886 * 360, 84

function ffxi.get_info()
  local minutes = math.floor((visor.now - EPOCH) * 25 / 60)
  local days = DAYS_BEFORE + math.floor(minutes / 1440)
  local since_full = (days + 26) % MOON_DAYS
  return {
    logged_in = world.character ~= nil, zone = world.zone or 0, language = 'English', server = 0,
    time = minutes % 1440, day = days % 8, weather = memory.own.weather or 0,
    moon = math.floor(math.abs(since_full - MOON_DAYS / 2) * 200 / MOON_DAYS + 0.5),
    moon_phase = math.floor((since_full + MOON_DAYS / 2 + 4) % MOON_DAYS / 7),
    mog_house = memory.own.mog_house or false, chat_open = world.chat_open, menu_open = false,
  }
end

local BAGS = words('inventory safe storage temporary locker satchel sack case wardrobe safe2'
  .. ' wardrobe2 wardrobe3 wardrobe4 wardrobe5 wardrobe6 wardrobe7 wardrobe8 recycle')
local SLOTS = words('main sub range ammo head body hands legs feet neck waist left_ear right_ear'
  .. ' left_ring right_ring back')
local BAG_SLOTS, NO_EXTDATA = 80, string.rep('\0', 24)

local function item(bag, slot)
  local known = (memory.bags[bag] or {})[slot] or {}
  return {
    id = known.id or 0, count = known.count or 0, status = known.status or 0, slot = slot,
    bazaar = known.bazaar or 0, extdata = known.extdata or NO_EXTDATA,
  }
end

local function bag_info(bag)
  local size, count = memory.sizes[bag] or { max = 0, enabled = false }, 0
  for slot in pairs(memory.bags[bag] or {}) do
    count = count + (slot > 0 and 1 or 0)
  end
  return { max = size.max, enabled = size.enabled, count = count }
end

local function bag_items(bag)
  local items = bag_info(bag)
  for slot = 1, BAG_SLOTS do
    items[slot] = item(bag, slot)
  end
  return items
end

local function bag_number(bag)
  for i, name in ipairs(BAGS) do
    if name == bag or i - 1 == bag then
      return i - 1
    end
  end
end

function ffxi.get_bag_info(bag)
  if bag then
    return bag_number(bag) and bag_info(bag_number(bag))
  end
  local all = {}
  for i, name in ipairs(BAGS) do
    all[name] = bag_info(i - 1)
  end
  return all
end

function ffxi.get_items(bag, slot)
  if bag_number(bag) then
    return slot and item(bag_number(bag), slot) or bag_items(bag_number(bag))
  end
  local all = { gil = item(0, 0).count, equipment = {}, treasure = {} }
  for i, name in ipairs(SLOTS) do
    all.equipment[name], all.equipment[name .. '_bag'] = unpack(memory.equipment[i - 1] or { 0, 0 })
  end
  for place, drop in pairs(memory.treasure) do
    all.treasure[place] = require('core.saved').copy(drop)
  end
  for i, name in ipairs(BAGS) do
    all[name] = not bag and bag_items(i - 1) or nil
    for key, value in pairs(bag_info(i - 1)) do
      all[key .. '_' .. name] = value
    end
  end
  if bag then
    return all[bag]
  end
  return all
end

function ffxi.get_key_items()
  local ids = {}
  for page, owned in pairs(memory.key_items) do
    for _, bit in ipairs(set_bits(owned)) do
      ids[#ids + 1] = page * 512 + bit
    end
  end
  table.sort(ids)
  return ids
end

local SPELLS, WEAPON_SKILLS = 1024, 256

function ffxi.get_spells()
  local known = {}
  for id = 0, SPELLS - 1 do
    known[id] = false
  end
  for _, id in ipairs(set_bits(view(0x0AA, memory.last[0x0AA]).spells)) do
    known[id] = true
  end
  return known
end

function ffxi.get_abilities()
  local usable = view(0x0AC, memory.last[0x0AC])
  return {
    weapon_skills = set_bits(string.sub(usable.weapon_skills, 1, WEAPON_SKILLS / 8)),
    job_abilities = set_bits(usable.abilities),
    job_traits = set_bits(usable.traits),
  }
end

local function recasts(kind, per_second, into)
  for _, recast in ipairs(world.recasts) do
    if recast.kind == kind then
      into[recast.id] = math.max(0, recast.ready_at - visor.now) * per_second
    end
  end
  return into
end

-- In sixtieths of a second, unlike those of abilities.
function ffxi.get_spell_recasts()
  local ready = {}
  for id = 0, SPELLS - 1 do
    ready[id] = 0
  end
  return recasts('spell', 60, ready)
end

local timers = described.remembering(function(data)
  return described.fields(0x119, data).entries or {}
end)

function ffxi.get_ability_recasts()
  local ready = { [0] = 0 }
  for _, entry in ipairs(timers(memory.last[0x119])) do
    ready[entry.timer or 0] = 0
  end
  return recasts('ability', 1, ready)
end

return ffxi
