package httpx

import (
	"net/http"
	"time"
)

// A Download writes a long answer. It sends no header until there is something
// to write, so a refusal can still be answered as one.
type Download struct {
	W http.ResponseWriter
	// Start sends the header. It is called once, before the first write.
	Start   func()
	started bool
}

// Started reports whether the header has been sent.
func (d *Download) Started() bool { return d.started }

// Write gives the client a minute for each part, in place of the server's WriteTimeout for the whole.
func (d *Download) Write(p []byte) (int, error) {
	_ = http.NewResponseController(d.W).SetWriteDeadline(time.Now().Add(time.Minute)) // not every writer has deadlines
	if !d.started {
		d.started = true
		d.Start()
	}
	return d.W.Write(p)
}
