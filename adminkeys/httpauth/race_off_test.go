//go:build !race

package httpauth_test

const raceDetector = false
