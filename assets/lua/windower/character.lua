-- The parts of the player that only packets tell: levels, skills, merits and the jobs' own data.
local host = require('host')
local memory = require('windower.memory')

local character = {}

local number = memory.number

local JOBS = {}
for code in string.gmatch('WAR MNK WHM BLM RDM THF PLD DRK BST BRD RNG SAM NIN DRG SMN BLU COR PUP'
  .. ' DNC SCH GEO RUN', '%S+') do
  JOBS[#JOBS + 1] = code
end

-- Addons ask for the player in every frame, so a packet is read again only when it has changed.
local function remembering(read)
  local source, result
  return function(data)
    if data ~= source or not result then
      source, result = data, read(data or '')
    end
    return result
  end
end

local JOBS_IN_LOGIN = 15

local levels = remembering(function(data)
  local login, result = number(data, 0, 2) % 512 == 0x00A, {}
  for id, code in ipairs(JOBS) do
    if login then
      result[code] = id <= JOBS_IN_LOGIN and number(data, 0xBC + id, 1) or 0
    else
      result[code] = number(data, id <= JOBS_IN_LOGIN and 0x10 + id or 0x48 + id, 1)
    end
  end
  return result
end)

function character.levels()
  return levels(memory.last[0x01B] or memory.last[0x00A])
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
local FIRST_CRAFT, CAPPED, CRAFT_RANKS = 48, 0x8000, 32

local skills = remembering(function(data)
  local result = {}
  for first, names in pairs(SKILLS) do
    local id = first
    for name in string.gmatch(names, '%S+') do
      local value = number(data, 0x80 + 2 * id, 2) % CAPPED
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
  local result = {}
  for id, code in ipairs(JOBS) do
    local at = 0x0C + 6 * id
    result[string.lower(code)] = upgrades('job_points', {
      cp = number(data, at, 2), jp = number(data, at + 2, 2), jp_spent = number(data, at + 4, 2),
    })
  end
  return result
end)

function character.job_points()
  return job_points(memory.job_totals)
end

local BLUE_MAGE, PUPPETMASTER = 16, 18
local BLUE_SPELLS, PARTS, ATTACHMENTS = 512, 0x2000, 0x2100

local function slots(data, offset, count, base)
  local filled = {}
  for slot = 1, count do
    local id = number(data, offset + slot - 1, 1)
    filled[slot] = id > 0 and base + id or nil
  end
  return filled
end

-- A blue mage's set spells, or a puppetmaster's automaton. Other jobs have nothing.
function character.job_data(job)
  local data = memory.job_data[job or 0] or ''
  if job == BLUE_MAGE then
    return { spells = slots(data, 0x08, 20, BLUE_SPELLS) }
  elseif job ~= PUPPETMASTER then
    return {}
  end
  return {
    head = PARTS + number(data, 0x08, 1), frame = PARTS + number(data, 0x09, 1),
    attachments = slots(data, 0x0A, 12, ATTACHMENTS), name = memory.text(data, 0x58, 16),
    hp = number(data, 0x68, 2), max_hp = number(data, 0x6A, 2),
    mp = number(data, 0x6C, 2), max_mp = number(data, 0x6E, 2),
  }
end

return character
