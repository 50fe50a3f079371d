// Package browsertest drives the console and the portal in headless Chromium. It is a module
// of its own, so that the browser driver is no dependency of Keyward.
//
// The tests need chromium or google-chrome on PATH. Without one they are
// skipped, unless CI is "true".
package browsertest
