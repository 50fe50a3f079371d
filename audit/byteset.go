package audit

// A byteSet finds certain bytes in text. Every field of every event is searched
// twice, so it is a table with 1 for each member.
type byteSet [256]byte

func bytesWhere(member func(c byte) bool) *byteSet {
	var set byteSet
	for c := range set {
		if member(byte(c)) {
			set[c] = 1
		}
	}
	return &set
}

// foundIn reports whether s has a byte of the set. It seldom has, so the loop does not stop to look.
func (set *byteSet) foundIn(s string) bool {
	var found byte
	for ; len(s) >= 4; s = s[4:] {
		found |= set[s[0]] | set[s[1]] | set[s[2]] | set[s[3]]
	}
	for i := range len(s) {
		found |= set[s[i]]
	}
	return found != 0
}
