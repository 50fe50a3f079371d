// Package repotest holds the tests of the repository as a whole: its import
// directions, its exported API, and the code, steps and links in its docs.
package repotest
