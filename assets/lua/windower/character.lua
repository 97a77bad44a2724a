-- The parts of the player that only packets tell: levels, skills, merits and the jobs' own data.
local described = require('windower.described')
local host = require('host')
local memory = require('windower.memory')

local character = {}

local remembering, view = described.remembering, described.view

local JOBS = {}
for code in string.gmatch('WAR MNK WHM BLM RDM THF PLD DRK BST BRD RNG SAM NIN DRG SMN BLU COR PUP'
  .. ' DNC SCH GEO RUN', '%S+') do
  JOBS[#JOBS + 1] = code
end

local function levels_in(packet, ...)
  local result = {}
  for id, code in ipairs(JOBS) do
    for _, field in ipairs({ ... }) do
      result[code] = result[code] or string.byte(packet[field], id + 1)
    end
    result[code] = result[code] or 0
  end
  return result
end

local levels = remembering(function(data)
  return levels_in(view(0x01B, data), 'first_levels', 'levels')
end)
local login_levels = remembering(function(data) return levels_in(view(0x00A, data), 'levels') end)

function character.levels()
  return memory.last[0x01B] and levels(memory.last[0x01B]) or login_levels(memory.last[0x00A])
end

-- Each run of names starts at its key.
local SKILLS = {
  [1] = 'hand_to_hand dagger sword great_sword axe great_axe scythe polearm katana great_katana'
    .. ' club staff',
  [22] = 'automaton_melee automaton_archery automaton_magic archery marksmanship throwing guard'
    .. ' evasion shield parrying divine_magic healing_magic enhancing_magic enfeebling_magic'
    .. ' elemental_magic dark_magic summoning_magic ninjutsu singing stringed_instrument'
    .. ' wind_instrument blue_magic geomancy handbell',
  [48] = 'fishing woodworking smithing goldsmithing clothcraft leathercraft bonecraft alchemy'
    .. ' cooking synergy',
}
local FIRST_CRAFT, CRAFT_RANKS = 48, 32

local skills = remembering(function(data)
  local result, told = {}, described.fields(0x062, data).skills or {}
  for first, names in pairs(SKILLS) do
    local id = first
    for name in string.gmatch(names, '%S+') do
      local value = told[id + 1] and told[id + 1].level or 0
      result[name], id = id < FIRST_CRAFT and value or math.floor(value / CRAFT_RANKS), id + 1
    end
  end
  return result
end)

function character.skills()
  return skills(memory.last[0x062])
end

-- Ids by Windower's spelling of their names, from the player's own res folder.
local ids = {}

local function id_of(resource, name)
  if not ids[resource] then
    ids[resource] = {}
    local chunk = host.compile('loadfile', '/visor/res/' .. resource .. '.lua')
    for id, entry in pairs(chunk and chunk() or {}) do
      local spelt = string.gsub(string.gsub(string.lower(entry.en), '[ -]', '_'), '[^%w_]', '')
      ids[resource][spelt] = id
    end
  end
  return ids[resource][name]
end

local function upgrades(resource, into)
  return setmetatable(into, {
    __index = function(_, name)
      local id = id_of(resource, name)
      return id and (memory[resource][id] or 0)
    end,
  })
end

character.merits = upgrades('merit_points', {})

local job_points = remembering(function(data)
  local result, jobs = {}, described.fields(0x063, data).jobs or {}
  for id, code in ipairs(JOBS) do
    local job = jobs[id + 1] or {}
    result[string.lower(code)] = upgrades('job_points', {
      cp = job.capacity_points or 0, jp = job.job_points or 0, jp_spent = job.job_points_spent or 0,
    })
  end
  return result
end)

function character.job_points()
  return job_points(memory.job_totals)
end

local BLUE_MAGE, PUPPETMASTER = 16, 18
local BLUE_SPELLS, PARTS, ATTACHMENTS = 512, 0x2000, 0x2100

local function slots(raw, base)
  local filled = {}
  for slot = 1, #raw do
    local id = string.byte(raw, slot)
    filled[slot] = id > 0 and base + id or nil
  end
  return filled
end

-- A blue mage's set spells, or a puppetmaster's automaton. Other jobs have nothing.
function character.job_data(job)
  local extra = view(0x044, memory.job_data[job or 0])
  if job == BLUE_MAGE then
    return { spells = slots(extra.spells, BLUE_SPELLS) }
  elseif job ~= PUPPETMASTER then
    return {}
  end
  return {
    head = PARTS + extra.head, frame = PARTS + extra.frame,
    attachments = slots(extra.attachments, ATTACHMENTS), name = described.text(extra.name),
    hp = extra.hp, max_hp = extra.hp_max, mp = extra.mp, max_mp = extra.mp_max,
  }
end

return character
