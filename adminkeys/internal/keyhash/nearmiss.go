package keyhash

import "strings"

// NearMiss explains how the pepper with an id differs from a configured one, if
// the two differ only by the space that a secrets file adds. Otherwise it returns "".
func (h *Hasher) NearMiss(id string) string {
	for _, p := range h.peppers {
		bare := strings.TrimSpace(string(p.secret))
		switch id {
		case newPepper(bare).id:
			return "a configured pepper matches it but for a newline or space at its start or end: remove that"
		case newPepper(bare + "\n").id:
			return `it is a configured pepper that ends in one newline ("\n"), as a file does: give it with exactly that ending`
		case newPepper(bare + "\r\n").id:
			return `it is a configured pepper that ends in a Windows newline ("\r\n"), as a file does: give it with exactly that ending`
		}
	}
	return ""
}
