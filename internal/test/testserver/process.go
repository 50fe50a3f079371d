package testserver

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"syscall"
	"time"
)

// patience bounds every wait for a server. It is long because a loaded machine
// must not fail a test.
const patience = time.Minute

// A process is a server that can be stopped and started, with a directory of
// its own. It runs no goroutine, so tests that look for leaks find none.
type process struct {
	dir   string
	attr  *syscall.SysProcAttr
	argv  []string
	quit  syscall.Signal // asks the server to stop
	ready func() error

	mu      sync.Mutex
	cmd     *exec.Cmd
	unwatch func()
}

func newProcess(name string, quit syscall.Signal) (*process, error) {
	// Not t.TempDir: only its owner may enter that, and the server may run as
	// another user.
	dir, err := os.MkdirTemp("", "keyward-"+name+"-")
	if err != nil {
		return nil, err
	}
	attr, err := dropRoot(dir)
	if err != nil {
		return nil, errors.Join(err, os.Remove(dir))
	}
	return &process{dir: dir, attr: attr, quit: quit}, nil
}

func (p *process) command(argv ...string) *exec.Cmd {
	cmd := exec.Command(argv[0], argv[1:]...)
	cmd.Dir = p.dir
	cmd.SysProcAttr = p.attr
	return cmd
}

// runSibling runs a program that is installed beside the server's, and waits for it.
func (p *process) runSibling(argv ...string) error {
	program := filepath.Join(filepath.Dir(p.argv[0]), argv[0])
	if out, err := p.command(append([]string{program}, argv[1:]...)...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", argv[0], err, out)
	}
	return nil
}

// writeFile makes a file in the server's directory that the server can change.
func (p *process) writeFile(name, content string) error {
	path := filepath.Join(p.dir, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		return err
	}
	_, err := dropRoot(path)
	return err
}

// start runs the server, unless it is running, and waits until it is ready.
func (p *process) start() error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.cmd != nil {
		return nil
	}
	log, err := os.Create(filepath.Join(p.dir, "server.log"))
	if err != nil {
		return err
	}
	defer log.Close()
	cmd := p.command(p.argv...)
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		return err
	}
	p.cmd = cmd
	if p.unwatch, err = watch(cmd.Process.Pid, p.quit, p.dir); err != nil {
		return err
	}
	if err := await(p.ready); err != nil {
		output, _ := os.ReadFile(log.Name())
		return fmt.Errorf("%s did not start: %w\n%s", p.argv[0], err, output)
	}
	return nil
}

// stop ends the server, if it is running, and waits until it is gone.
func (p *process) stop() { p.stopWith(p.quit) }

func (p *process) stopWith(signal syscall.Signal) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.cmd == nil {
		return
	}
	server := p.cmd.Process
	if err := server.Signal(signal); err != nil { // Windows can only kill
		_ = server.Kill()
	}
	timer := time.AfterFunc(patience, func() { _ = server.Kill() })
	_ = p.cmd.Wait() // reports the signal that we sent
	timer.Stop()
	if p.unwatch != nil {
		p.unwatch()
	}
	p.cmd = nil
}

func (p *process) remove() {
	p.stop()
	_ = os.RemoveAll(p.dir) // a leftover temporary directory fails no test
}

// await polls until ready succeeds, or returns its last error.
func await(ready func() error) error {
	deadline := time.Now().Add(patience)
	for {
		err := ready()
		if err == nil || time.Now().After(deadline) {
			return err
		}
		time.Sleep(20 * time.Millisecond)
	}
}
