//go:build !unix

package testserver

import (
	"os"
	"syscall"
	"testing"
)

// Outside Unix a server runs as the test's own user, and only the test's
// cleanup stops it.

func dropRoot(string) (*syscall.SysProcAttr, error) { return nil, nil }

func watch(int, syscall.Signal, string) (unwatch func(), err error) { return nil, nil }

func suspend(t testing.TB, _ *os.Process) { t.Skip("this system cannot suspend a process") }
