//go:build !race

package adminkeys_test

const raceDetector = false
