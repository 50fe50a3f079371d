// Package smtptest runs a small SMTP server on loopback, for tests.
package smtptest

import (
	"bytes"
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/base64"
	"io"
	"mime"
	"mime/quotedprintable"
	"net"
	"net/mail"
	"net/textproto"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// Options configure a [Server]. The zero value is a relay without TLS or sign-in.
type Options struct {
	StartTLS           bool // offer STARTTLS
	ImplicitTLS        bool // speak TLS from the first byte
	Username, Password string
	// Accept, if set, is asked about each message. False refuses it with a 451.
	Accept func(Message) bool
	// RefuseRecipient and RefuseMessage, if set, return the reply that refuses
	// an address or a message, such as "550 no such user", or "" to accept it.
	RefuseRecipient func(address string) string
	RefuseMessage   func(Message) string
}

// Message is a message that the server received.
type Message struct {
	From    string   // of the envelope
	To      []string // of the envelope
	Header  mail.Header
	Subject string // decoded
	Body    string // decoded, with lines ending in \n
	TLS     bool   // whether it came over TLS
}

// Server is a running SMTP server.
type Server struct {
	Addr      string      // host and port
	ClientTLS *tls.Config // trusts the server's certificate

	opts      Options
	serverTLS *tls.Config

	mu       sync.Mutex
	messages []Message
}

// Start starts a server that stops when the test ends. opts may be nil.
func Start(t testing.TB, opts *Options) *Server {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	s := &Server{Addr: listener.Addr().String()}
	if opts != nil {
		s.opts = *opts
	}
	var running sync.WaitGroup
	ctx, stop := context.WithCancel(context.Background())
	t.Cleanup(func() {
		listener.Close()
		stop()
		running.Wait()
	})
	if err := s.makeCertificate(); err != nil {
		t.Fatal(err)
	}
	running.Go(func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			running.Go(func() {
				defer conn.Close()
				defer context.AfterFunc(ctx, func() { conn.Close() })()
				s.serve(conn)
			})
		}
	})
	return s
}

// Messages returns the messages accepted so far, oldest first.
func (s *Server) Messages() []Message {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.messages)
}

func (s *Server) makeCertificate() error {
	public, private, err := ed25519.GenerateKey(rand.Reader)
	if err != nil {
		return err
	}
	template := &x509.Certificate{
		NotBefore:   time.Now().Add(-time.Hour),
		NotAfter:    time.Now().Add(24 * time.Hour),
		IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
	}
	der, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	if err != nil {
		return err
	}
	certificate, err := x509.ParseCertificate(der)
	if err != nil {
		return err
	}
	s.ClientTLS = &tls.Config{RootCAs: x509.NewCertPool()}
	s.ClientTLS.RootCAs.AddCert(certificate)
	s.serverTLS = &tls.Config{Certificates: []tls.Certificate{{Certificate: [][]byte{der}, PrivateKey: private}}}
	return nil
}

func (s *Server) serve(conn net.Conn) {
	secure, signedIn := s.opts.ImplicitTLS, s.opts.Username == ""
	if secure {
		conn = tls.Server(conn, s.serverTLS)
	}
	text := textproto.NewConn(conn)
	reply := func(line string) { _ = text.PrintfLine("%s", line) } // the next read fails too
	reply("220 smtptest")
	var msg Message
	for {
		line, err := text.ReadLine()
		if err != nil {
			return
		}
		verb, argument, _ := strings.Cut(line, " ")
		switch verb = strings.ToUpper(verb); {
		case verb == "EHLO":
			reply("250-smtptest")
			if s.opts.StartTLS && !secure {
				reply("250-STARTTLS")
			}
			reply("250 AUTH PLAIN")
		case verb == "STARTTLS" && s.opts.StartTLS && !secure:
			reply("220 go ahead")
			text, secure = textproto.NewConn(tls.Server(conn, s.serverTLS)), true
		case verb == "AUTH":
			want := base64.StdEncoding.EncodeToString([]byte("\x00" + s.opts.Username + "\x00" + s.opts.Password))
			if signedIn = argument == "PLAIN "+want; signedIn {
				reply("235 signed in")
			} else {
				reply("535 wrong credentials")
			}
		case verb == "NOOP" || verb == "RSET":
			reply("250 ok")
		case verb == "QUIT":
			reply("221 bye")
			return
		case !signedIn:
			reply("530 sign in first")
		case verb == "MAIL":
			msg = Message{From: address(argument), TLS: secure}
			reply("250 ok")
		case verb == "RCPT":
			if s.opts.RefuseRecipient != nil {
				if refusal := s.opts.RefuseRecipient(address(argument)); refusal != "" {
					reply(refusal)
					continue
				}
			}
			msg.To = append(msg.To, address(argument))
			reply("250 ok")
		case verb == "DATA":
			reply("354 go ahead")
			data, err := text.ReadDotBytes()
			if err != nil {
				return
			}
			reply(s.receive(msg, data))
		default:
			reply("502 not implemented")
		}
	}
}

// address returns what stands between the angle brackets of an argument.
func address(argument string) string {
	_, rest, _ := strings.Cut(argument, "<")
	addr, _, _ := strings.Cut(rest, ">")
	return addr
}

// receive decodes and keeps a message, and returns the reply to it.
func (s *Server) receive(msg Message, data []byte) string {
	parsed, err := mail.ReadMessage(bytes.NewReader(data))
	if err != nil {
		return "554 malformed message"
	}
	msg.Header = parsed.Header
	if msg.Subject, err = new(mime.WordDecoder).DecodeHeader(parsed.Header.Get("Subject")); err != nil {
		return "554 malformed subject"
	}
	if strings.EqualFold(parsed.Header.Get("Content-Transfer-Encoding"), "quoted-printable") {
		parsed.Body = quotedprintable.NewReader(parsed.Body)
	}
	body, err := io.ReadAll(parsed.Body)
	if err != nil {
		return "554 malformed body"
	}
	msg.Body = string(body)

	s.mu.Lock()
	defer s.mu.Unlock()
	if s.opts.Accept != nil && !s.opts.Accept(msg) {
		return "451 try again later"
	}
	if s.opts.RefuseMessage != nil {
		if refusal := s.opts.RefuseMessage(msg); refusal != "" {
			return refusal
		}
	}
	s.messages = append(s.messages, msg)
	return "250 accepted"
}
