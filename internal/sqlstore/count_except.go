package sqlstore

import "context"

// CountExcept is Count without the records whose ids start with one of the
// prefixes. The service uses it while an import is unfinished, if a store has it.
func (c collection[R, F]) CountExcept(ctx context.Context, filter F, limit int, idPrefixes []string) (int, error) {
	w, err := c.matching(ctx, filter, true)
	if err != nil {
		return 0, err
	}
	for _, prefix := range idPrefixes {
		w.require(expr("substr(id, 1, length(CAST(? AS TEXT))) <> ?", escape(prefix), escape(prefix)))
	}
	return selectValue[int](ctx, c.tx, w.count(c.name, limit))
}
