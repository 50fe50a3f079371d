//go:build unix

package testserver

import (
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"strconv"
	"syscall"
	"testing"
)

// dropRoot gives path to an ordinary user and returns the attributes that run a
// process as that user, because PostgreSQL and PgBouncer refuse to run as root.
// For anyone but root it does nothing.
func dropRoot(path string) (*syscall.SysProcAttr, error) {
	if os.Geteuid() != 0 {
		return nil, nil
	}
	u, err := user.Lookup("nobody")
	if err != nil {
		return nil, fmt.Errorf("no user to run a server as: %w", err)
	}
	uid, err := strconv.Atoi(u.Uid)
	if err != nil {
		return nil, err
	}
	gid, err := strconv.Atoi(u.Gid)
	if err != nil {
		return nil, err
	}
	return &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}}, os.Chown(path, uid, gid)
}

// watch leaves a shell reading a pipe that only this process can write to. When
// this process dies, by whatever means, the read ends and the shell stops the
// server and removes its directory.
func watch(pid int, quit syscall.Signal, dir string) (unwatch func(), err error) {
	const script = `read -r line; kill "-$1" "$2"; kill -CONT "$2"; sleep 2; rm -rf "$3"`
	cmd := exec.Command("/bin/sh", "-c", script, "watchdog", strconv.Itoa(int(quit)), strconv.Itoa(pid), dir)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} // outlives a Ctrl-C
	if _, err := cmd.StdinPipe(); err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	return func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	}, nil
}

// suspend keeps a process from running until the test ends.
func suspend(t testing.TB, p *os.Process) {
	t.Helper()
	check(t, p.Signal(syscall.SIGSTOP))
	t.Cleanup(func() { check(t, p.Signal(syscall.SIGCONT)) })
}
