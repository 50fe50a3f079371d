// Package bench measures Keyward beside what a Go team would otherwise
// assemble. Each benchmark runs both sides in turn, once a round, and reports
// the median ratio of their times with the least and the greatest:
//
//	go test -run '^$' -bench . -benchtime 9x -timeout 1h
//
// Run it on an idle machine. Benchmarks that need PostgreSQL, Redis or wrk
// start their own on loopback, or skip.
package bench
