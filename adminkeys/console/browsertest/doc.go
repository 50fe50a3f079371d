// Package browsertest drives the console, the portal and single sign-on in headless Chromium. It is a module
// of its own, so that neither the browser driver nor the OpenID provider is a dependency of Keyward.
//
// The tests need chromium or google-chrome on PATH. Without one they are
// skipped, unless CI is "true".
package browsertest
