package adminkeys

import "time"

func itself[T any](v T) T { return v }

// only returns the single view of a single record.
func only[V any](views []V, err error) (view V, _ error) {
	if err != nil {
		return view, err
	}
	return views[0], nil
}

// orEmpty keeps a list from being null in JSON.
func orEmpty[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

func orNoLabels(labels map[string]string) map[string]string {
	if labels == nil {
		return map[string]string{}
	}
	return labels
}

// optionalTime makes a time that never came null in JSON.
func optionalTime(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return new(t.UTC())
}

// assign applies one field of an update, if it was given.
func assign[T any](field, value *T) {
	if value != nil {
		*field = *value
	}
}

// valueOr returns what p points to, or a default if it is nil.
func valueOr[T any](p *T, fallback T) T {
	assign(&fallback, p)
	return fallback
}
