package agentclient

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

const maxKeyBytes = 512

// A keyFile is the path of the file that holds the agent's key, on one line.
//
// A new key is shown once, so room is made for it before it is asked for: in
// a blank file beside this one, which is then filled in and renamed. While
// the blank is there, a request for a key may have gone unanswered.
type keyFile string

func (f keyFile) path() string { return string(f) }
func (f keyFile) next() string { return string(f) + ".next" }

// load returns the key, or "" if there is none yet.
func (f keyFile) load() (string, error) {
	// A crash can come between filling in the blank and renaming it.
	if key, err := readKey(f.next()); err == nil && key != "" {
		return key, rename(f.next(), f.path())
	}
	return readKey(f.path())
}

func readKey(path string) (string, error) {
	text, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	} else if err != nil {
		return "", err
	}
	key := strings.TrimSpace(string(text))
	if key != "" && !looksLikeKey(key) {
		return "", fmt.Errorf("%s holds something other than a key", path)
	}
	return key, nil
}

func looksLikeKey(text string) bool {
	return text != "" && len(text) <= maxKeyBytes && !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > '~' })
}

// makePrivate takes away others' access to a file that someone else wrote.
func (f keyFile) makePrivate() error {
	info, err := os.Stat(f.path())
	if err != nil || info.Mode().Perm()&0o077 == 0 || runtime.GOOS == "windows" {
		return err
	}
	return os.Chmod(f.path(), info.Mode().Perm()&^0o077)
}

// reserve makes room for a new key. Writing the current one again proves that
// the file can be replaced, which one that is mounted by itself cannot.
func (f keyFile) reserve(current string) error {
	if err := os.MkdirAll(filepath.Dir(f.path()), 0o700); err != nil {
		return err
	}
	if err := replace(f.path(), current+"\n"); err != nil {
		return err
	}
	if current == "" { // an empty file would look like a key to anyone who checks that the file exists
		if err := os.Remove(f.path()); err != nil {
			return err
		}
	}
	return replace(f.next(), strings.Repeat(" ", maxKeyBytes+1))
}

func (f keyFile) reserved() bool {
	_, err := os.Stat(f.next())
	return err == nil
}

func (f keyFile) release() error { return os.Remove(f.next()) }

// commit saves a key in the room that was reserved for it.
func (f keyFile) commit(key string) error {
	if !looksLikeKey(key) {
		return errors.New("the server's answer holds no key")
	}
	blank, err := os.OpenFile(f.next(), os.O_WRONLY|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	if err := fill(blank, key+"\n"); err != nil {
		return err
	}
	return rename(f.next(), f.path())
}

// replace puts a private file in place whole, or not at all.
func replace(path, text string) error {
	temp, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.tmp")
	if err != nil {
		return err
	}
	if err = fill(temp, text); err == nil {
		err = rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
	}
	return err
}

// fill makes text all that a file holds, durably, and closes it.
func fill(file *os.File, text string) error {
	_, err := file.WriteString(text)
	if err == nil {
		err = errors.Join(file.Truncate(int64(len(text))), file.Sync())
	}
	return errors.Join(err, file.Close())
}

func rename(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	// Not every system can sync a directory, and the rename stands either way.
	if dir, err := os.Open(filepath.Dir(to)); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
	return nil
}
