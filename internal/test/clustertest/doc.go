// Package clustertest holds the tests, benchmarks and soak that run several
// nodes against real servers, and make the servers, the network and the nodes
// fail. It has nothing to import.
//
//	go test ./internal/test/clustertest
//	go test ./internal/test/clustertest -run '^$' -bench . -timeout 1h
//	go test ./internal/test/clustertest -run Soak -soak 10m -timeout 20m -v
package clustertest
