// Package audit records who did what, in a form that can serve as evidence.
//
// Its parts work alone or together:
//
//   - A [Redactor] takes the secrets out of an [Event] and makes it fit to store.
//   - A [Chain] links events by hash, and finds the first one that was edited,
//     removed, moved or inserted.
//   - A [Queue] takes events off the request path and writes them in batches. It
//     is bounded, and folds floods of like failures into events with a count.
//   - A [Sink] receives events. This package has sinks for log/slog, JSON Lines,
//     CSV and memory; the packages webhook and mail deliver over the network.
//
// Redact an event first and link it second, since any later change breaks its
// hash. A crash loses the events that are still in a Queue.
//
// The JSON form of an event and the hashes of a chain are stable: later
// releases verify what this one wrote.
package audit
