-- Takes a request's cost from all of its counters or from none. The arithmetic
-- is that of sliding.Counter, in microseconds. Packed numbers are doubles.
--
-- KEYS     the request's receipt, each bucket, and the pool's index if untrusted
-- ARGV[1]  cost, number of buckets, pool size (0 if trusted); then for each
--          bucket its (period, limit) pairs by rising period, and (inf, 0)
-- ARGV[2]  how many milliseconds to keep the receipt
-- Reply    (used, reset, wait) for each counter; wait is -1 if it has room, and
--          0 if it never will
--
-- A bucket's value is its counters by rising period. Each is a header (period;
-- last, count and gap of the newest slot; total count and size in bytes of the
-- older slots) and then the older slots (last, count, gap), oldest first.
local SLOTS, HEADER, SLOT, END = 16, 48, 24, 1 / 0
local call, pack, read = redis.call, struct.pack, struct.unpack

-- The clock was set back, or a new master's is behind. Move each counter that
-- lies in the future so that it was last used now, and store that even if the
-- request is refused. No count is lost, and none outlasts its period.
local function rewind(key, state, clock)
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

local stored = call('MGET', unpack(KEYS))
if stored[1] then
  return stored[1] -- the client sent this request again
end

local time = redis.pcall('TIME')
if time.err then
  return redis.error_reply('NOPERM the script cannot run TIME: ' .. time.err)
end
local clock = time[1] * 1000000 + time[2]
local args = ARGV[1]
local cost, buckets, poolSize, at = read('<ddd', args)
local allowed, reply, expiries = true, '', {}

for b = 2, buckets + 1 do
  local state, pos, updated, expiry = stored[b] or '', 1, '', 0
  while true do
    local period, limit
    period, limit, at = read('<dd', args, at)

    -- Find this period's counter, keeping live ones that the request omits.
    local last, count, gap, held, from, to = 0, 0, 0, 0, 1, 1
    while pos <= #state do
      local p, l, c, g, h, size = read('<dddddd', state, pos)
      if l > clock then
        state = rewind(KEYS[b], state, clock)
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
  stored[b], expiries[b - 1] = updated, expiry
end

local index = poolSize > 0 and KEYS[#KEYS]
for b = 2, buckets + 1 do
  if allowed then
    local expiry = string.format('%d', expiries[b - 1] / 1000 + 1)
    call('SET', KEYS[b], stored[b], 'PXAT', expiry)
    if index then
      call('ZADD', index, clock, KEYS[b])
      if call('PTTL', index) < expiry - clock / 1000 then call('PEXPIREAT', index, expiry) end
      if call('ZCARD', index) > poolSize then
        -- A bucket that seems to come from the future has been idle since the clock went back.
        local stale = redis.pcall('ZRANGE', index, string.format('(%d', clock), '+inf', 'BYSCORE', 'LIMIT', 0, 1)[1]
        if stale then call('ZADD', index, 0, stale) end
        call('DEL', call('ZPOPMIN', index)[1])
      end
    end
  elseif index then
    call('ZADD', index, 'XX', clock, KEYS[b]) -- a refused caller is not idle
  end
end
if allowed then
  call('SET', KEYS[1], reply, 'PX', ARGV[2])
end
return reply
