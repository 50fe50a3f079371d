package httpx

import (
	"net/http"
	"strconv"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

// RateHeaders is room for the X-RateLimit headers of one response. Every request
// gets those, so a caller keeps this inside something that it allocates anyway.
type RateHeaders [3]string

// SetRateLimit sets the X-RateLimit headers, if the request was counted. Reset is a Unix time.
func SetRateLimit(h http.Header, d ratelimit.Decision, room *RateHeaders) {
	if d.Limit == 0 {
		return
	}
	digits := strconv.AppendInt(make([]byte, 0, 64), d.Limit, 10)
	limit := len(digits)
	digits = strconv.AppendInt(digits, d.Remaining, 10)
	remaining := len(digits)
	digits = strconv.AppendInt(digits, time.Now().Add(d.Reset+time.Second-1).Unix(), 10)

	// The digits cannot be in the room: HTTP/2 keeps a value after it is sent, and would then keep the whole request.
	text := string(digits)
	room[0], room[1], room[2] = text[:limit], text[limit:remaining], text[remaining:]
	h["X-Ratelimit-Limit"], h["X-Ratelimit-Remaining"], h["X-Ratelimit-Reset"] = room[0:1:1], room[1:2:2], room[2:3:3]
}
