// Package repotest holds the tests of the repository as a whole: its import
// directions, its exported API, and the programs and links in its docs.
package repotest
