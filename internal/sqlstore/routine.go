package sqlstore

import "strings"

// routineMark starts the text of a routine statement.
const routineMark = "/* routine */ "

// IsRoutine reports whether a statement is one that most transactions send: it
// reads or writes a bounded number of rows by their primary key, or takes locks.
// Such a statement has one good plan whatever its arguments are, so an adapter
// may keep it prepared, and it does too little work to be worth interrupting.
func IsRoutine(query string) bool { return strings.HasPrefix(query, routineMark) }

func (t term) routine() term { return t.within(routineMark, "") }

// maxRoutineRows is the most rows that a routine statement reads.
const maxRoutineRows = 1000
