-- Decides one or more requests, in order. It takes each request's cost from all
-- of its counters or from none. The arithmetic is that of sliding.Counter, in
-- microseconds. Packed numbers are doubles.
--
-- KEYS     the run's receipt; then for each request its buckets, and its pool's
--          index if it is untrusted
-- ARGV[1]  for each request: cost, number of buckets, pool size (0 if trusted);
--          then for each bucket its (period, limit) pairs by rising period, and (inf, 0)
-- ARGV[2]  how many milliseconds to keep the receipt
-- Reply    (used, reset, wait) for each counter; wait is -1 if it has room, and
--          0 if it never will
--
-- A bucket's value is its counters by rising period. Each is a header (period;
-- last, count and gap of the newest slot; total count and size in bytes of the
-- older slots) and then the older slots (last, count, gap), oldest first.
--
-- The functions take all that they need as arguments, because every run would
-- pay for each variable that they captured.

-- The clock was set back, or a new master's is behind. Move each counter that
-- lies in the future so that it was last used now, and store that even if the
-- request is refused. No count is lost, and none outlasts its period.
local function rewind(key, state, clock)
  local HEADER, SLOT, pack, read = 48, 24, struct.pack, struct.unpack
  local moved, pos, longest = '', 1, 0
  while pos <= #state do
    local period, last, count, gap, held, size = read('<dddddd', state, pos)
    local step = math.max(last - clock, 0)
    moved = moved .. pack('<dddddd', period, last - step, count, gap, held, size)
    for at = pos + HEADER, pos + HEADER + size - 1, SLOT do
      local l, c, g = read('<ddd', state, at)
      moved = moved .. pack('<ddd', l - step, c, g)
    end
    pos, longest = pos + HEADER + size, period
  end
  redis.call('SET', key, moved, 'PXAT', string.format('%d', (clock + longest) / 1000 + 1))
  return moved
end

-- Reads a bucket's windows from args. Returns whether they all have room, their part
-- of the reply, the value and expiry to store if the request is allowed, and where args goes on.
local function check(key, state, cost, clock, args, at)
  local SLOTS, HEADER, SLOT, END, pack, read = 16, 48, 24, 1 / 0, struct.pack, struct.unpack
  local allowed, reply, pos, updated, expiry = true, '', 1, '', 0
  while true do
    local period, limit
    period, limit, at = read('<dd', args, at)

    -- Find this period's counter, keeping live ones that the request omits.
    local last, count, gap, held, from, to = 0, 0, 0, 0, 1, 1
    while pos <= #state do
      local p, l, c, g, h, size = read('<dddddd', state, pos)
      if l > clock then
        state = rewind(key, state, clock)
        l = clock
      end
      if p > period then break end
      local after = pos + HEADER + size
      if l + p > clock then
        if p == period then
          last, count, gap, held, from, to = l, c, g, h, pos + HEADER, after
        else
          updated = updated .. state:sub(pos, after - 1)
          if l + p > expiry then expiry = l + p end
        end
      end
      pos = after
    end
    if period == END then break end

    local start = clock - period

    -- Forget the slots that have left; the oldest one may have left in part.
    local l, c, g
    while from < to do
      l, c, g = read('<ddd', state, from)
      if l > start then break end
      held, from = held - c, from + SLOT
    end
    if from == to then l, c, g = last, count, gap end
    local used = held + count
    if c > 0 and l - (c - 1) * g <= start then
      used = used - c + math.ceil((l - start) / g)
    end

    if cost <= limit - used then
      reply = reply .. pack('<ddd', used, 0, -1)
      local older = from < to and state:sub(from, to - 1) or ''
      local since = clock - last
      if count > 0 and (since == 0 or limit > SLOTS and since <= clock % ((period - period % SLOTS) / SLOTS)) then
        if cost > 1 then gap = 0 elseif count == 1 or since < gap then gap = since end
        count = count + cost
      else
        if count > 0 then
          older, held = older .. pack('<ddd', last, count, gap), held + count
        end
        count, gap = cost, 0
      end
      updated = updated .. pack('<dddddd', period, clock, count, gap, held, #older) .. older
      if clock + period > expiry then expiry = clock + period end
    else
      allowed = false
      local wait = 0
      if cost <= limit then
        local keep = limit - cost
        l, c, g = last, count, gap
        while c <= keep do
          keep, to = keep - c, to - SLOT
          l, c, g = read('<ddd', state, to)
        end
        wait = l - keep * g + period - clock
      end
      reply = reply .. pack('<ddd', used, count > 0 and last + period - clock or 0, wait)
    end
  end
  return allowed, reply, updated, expiry, at
end

-- Notes that an untrusted bucket was used, and makes room in a pool that is full.
local function enrol(index, poolSize, key, expiry, clock, written)
  local call = redis.call
  call('ZADD', index, clock, key)
  if call('PTTL', index) < expiry - clock / 1000 then call('PEXPIREAT', index, expiry) end
  if call('ZCARD', index) > poolSize then
    -- A bucket that seems to come from the future has been idle since the clock went back.
    local stale = redis.pcall('ZRANGE', index, string.format('(%d', clock), '+inf', 'BYSCORE', 'LIMIT', 0, 1)[1]
    if stale then call('ZADD', index, 0, stale) end
    local dropped = call('ZPOPMIN', index)[1]
    call('DEL', dropped)
    written[dropped] = ''
  end
end

local call, KEYS = redis.call, KEYS
local stored = call('MGET', unpack(KEYS))
if stored[1] then
  return stored[1] -- the client sent this run again
end

local time = redis.pcall('TIME')
if time.err then
  return redis.error_reply('NOPERM the script cannot run TIME: ' .. time.err)
end
local clock = time[1] * 1000000 + time[2]
local args, at = ARGV[1], 1
-- written has what earlier requests of this run stored or dropped, which MGET did not see.
local written, anyAllowed = {}, false
local replies, expiries, count, first = {''}, {0}, 0, 2 -- with room for the usual request
while at <= #args do
  local cost, buckets, poolSize
  cost, buckets, poolSize, at = struct.unpack('<ddd', args, at)
  local last, allowed = first + buckets - 1, true
  for b = first, last do
    local hasRoom
    count = count + 1
    hasRoom, replies[count], stored[b], expiries[b - first + 1], at =
      check(KEYS[b], written[KEYS[b]] or stored[b] or '', cost, clock, args, at)
    allowed = allowed and hasRoom
  end

  local index = poolSize > 0 and KEYS[last + 1]
  for b = first, last do
    if allowed then
      local expiry = string.format('%d', expiries[b - first + 1] / 1000 + 1)
      call('SET', KEYS[b], stored[b], 'PXAT', expiry)
      if at <= #args then written[KEYS[b]] = stored[b] end
      if index then enrol(index, poolSize, KEYS[b], expiry, clock, written) end
    elseif index then
      call('ZADD', index, 'XX', clock, KEYS[b]) -- a refused caller is not idle
    end
  end
  first, anyAllowed = last + (index and 2 or 1), anyAllowed or allowed
end

local reply = count > 1 and table.concat(replies) or replies[1]
if anyAllowed then
  call('SET', KEYS[1], reply, 'PX', ARGV[2])
end
return reply
