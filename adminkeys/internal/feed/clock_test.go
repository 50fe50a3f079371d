package feed

import (
	"strconv"
	"testing"
)

func TestAChangeOutdatesWhatDependsOnIt(t *testing.T) {
	subjects := []string{"a", "b", "c", "d"}
	for _, subject := range subjects {
		c := newClock()
		began := c.Now()
		c.Change(subject) // races the read
		if c.Current(c.Stamp(began, subjects...)) {
			t.Errorf("a reading survived a change to %s", subject)
		}
		later := c.Stamp(c.Now(), subjects...)
		if !c.Current(later) {
			t.Errorf("a reading begun after the change to %s is outdated", subject)
		}
		if c.ChangeAll(); c.Current(later) {
			t.Error("a reading survived ChangeAll")
		}
	}
}

func TestOtherReadingsSurvive(t *testing.T) {
	c := newClock()
	began := c.Now()
	c.Change("other")
	outdated := 0
	for i := range 1000 {
		if !c.Current(c.Stamp(began, strconv.Itoa(i))) {
			outdated++
		}
	}
	if outdated > 5 {
		t.Errorf("one change outdated %d of 1000 unrelated readings", outdated)
	}
}
