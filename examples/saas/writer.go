package main

import (
	"iter"
	"math/rand/v2"
	"strings"
)

const firstSample = `The harbour wakes before the town does. The boats go out with the tide and the gulls go with them.
The keeper climbs the stairs and puts out the lamp. A letter comes with the boats on a clear morning.
The town keeps its shutters closed until the bread is ready. The tide turns and the keeper writes it down.`

// A sample with no full stop must still end its sentences.
const maxSentenceWords = 40

// write yields the words of new sentences in the style of a sample. Each word is
// one that follows the word before it somewhere in the sample, so nobody knows
// how many there will be until the last is written.
func write(sample string, sentences int) iter.Seq[string] {
	endsSentence := func(word string) bool { return strings.ContainsAny(word[len(word)-1:], ".!?") }
	follows, previous := map[string][]string{}, ""
	for word := range strings.FieldsSeq(sample) {
		follows[previous] = append(follows[previous], word)
		if previous = word; endsSentence(word) {
			previous = ""
		}
	}
	return func(yield func(string) bool) {
		for range sentences {
			next := follows[""]
			for n := 0; n < maxSentenceWords && len(next) > 0; n++ {
				word := next[rand.IntN(len(next))]
				if !yield(word) {
					return
				}
				next = follows[word] // nothing follows the end of a sentence
			}
		}
	}
}
