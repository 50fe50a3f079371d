package sqlstore

import (
	"context"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/jmoiron/sqlx"
)

// The tables that grow largest have an index of the trigrams in their search
// column. It finds a rare text at once, but must list every candidate before
// it can order them, so a common text is better found by reading in order.
const (
	sampleRows = 1000
	// commonInSample is how many matches in the sample make a text common.
	commonInSample = 20
	// mostCandidates is where the index is given up, for a text that is not common.
	mostCandidates = 50_000
	// indexedRunes is as much of a text as the index is asked for.
	indexedRunes = 64
)

// offerSearch requires text, and offers the trigram index for it.
func (w *where) offerSearch(text string) {
	if !w.indexed.set() && Storable(text) && utf8.RuneCountInString(text) >= 3 {
		w.searched = strings.ToLower(fmt.Sprintf("%.*s", indexedRunes, text))
	}
	w.require(w.search(text))
}

// chooseSearch takes up an offer of the trigram index, if that is the quicker way.
func (w *where) chooseSearch(ctx context.Context, t *tx, table string) error {
	if w.searched == "" {
		return nil
	}
	type counts struct{ rows, matches int }
	query := join(" ",
		w.search(w.searched).within("SELECT count(*), count(CASE WHEN ", " THEN 1 END)"),
		expr("FROM (SELECT search FROM "+table), w.indexed.within("WHERE ", ""), expr("ORDER BY id DESC"),
		limitTo(sampleRows), expr(") AS newest"))
	sample, err := selectOne(ctx, t, query, func(rows *sqlx.Rows, c *counts) error { return rows.Scan(&c.rows, &c.matches) }, nil)
	if err != nil || sample.rows < sampleRows {
		return err
	}
	most := mostCandidates
	if sample.matches >= commonInSample {
		most = sampleRows
	}
	count, candidates := w.trigrams(table, w.searched, most)
	found, err := selectValue[int](ctx, t, count)
	if err == nil && found < most {
		w.require(w.indexed)
		w.indexed = w.idAmong(candidates)
	}
	return err
}

func sqliteTrigrams(table, text string, most int) (count, candidates term) {
	index, runes := table+"_trigrams", []rune(text)
	// Trigrams that overlap would each cost a pass and rule out little more.
	var query strings.Builder
	for i := 0; i < len(runes); i += 3 {
		start := min(i, len(runes)-3)
		query.WriteString(`"` + strings.ReplaceAll(string(runes[start:start+3]), `"`, `""`) + `" `)
	}
	match := expr("WHERE "+index+" MATCH ?", query.String())
	return join(" ", match, limitTo(most)).within("SELECT count(*) FROM (SELECT 1 FROM "+index+" ", ")"),
		match.within("SELECT id FROM "+index+" CROSS JOIN "+table+"_numbers ON number = "+index+".rowid ", "")
}

func postgresTrigrams(table, text string, most int) (count, candidates term) {
	return expr("SELECT count(*) FROM keyward_search('"+table+"', ?, ?)", text, int64(most)),
		expr("SELECT keyward_search('"+table+"', ?, NULL)", text)
}
