// Package fixturetest holds Keyward to the databases that earlier versions
// wrote. Each directory of testdata has, for one version, a SQLite file,
// a PostgreSQL dump and an audit export, and a manifest of their throwaway
// secrets and the answers that those must get.
//
// A set is never edited: if its test fails, the change would break someone's
// upgrade. After adding a migration or a format, add a set for it with
//
//	go test ./internal/test/fixturetest -run TestWrite -write
package fixturetest
