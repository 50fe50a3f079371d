package postgres

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"net"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/lib/pq"
)

const defaultConnectTimeout = 10 * time.Second

// errBadURL quotes nothing, since any part of a malformed URL may be the password.
var errBadURL = errors.New("the URL is not of the form postgres://user:password@host:port/database, " +
	"with special characters percent-encoded")

// parseURL reads a URL as psql would, and returns an endpoint for each of its hosts.
func parseURL(rawURL string) ([]endpoint, error) {
	u, hosts, err := splitURL(rawURL)
	if err != nil {
		return nil, err
	}
	params, err := url.ParseQuery(u.RawQuery)
	if err != nil {
		return nil, errBadURL
	}
	if err := errors.Join(addHosts(params, hosts), dropUnsupported(params)); err != nil {
		return nil, err
	}
	dialer, err := takeKeepAlives(params)
	if err != nil {
		return nil, err
	}
	u.RawQuery = params.Encode()
	config, err := pq.NewConfig(u.String())
	if err != nil {
		return nil, withoutPassword(err)
	}
	if config.ConnectTimeout <= 0 {
		config.ConnectTimeout = defaultConnectTimeout
	}
	config.BinaryParameters = true // so that a statement takes one round trip, and not two
	if config.TargetSessionAttrs == pq.TargetSessionAttrsPreferStandby {
		config.TargetSessionAttrs = pq.TargetSessionAttrsAny // or lib/pq would dial a host that is down without end
	}

	others := config.Multi
	config.Multi = nil
	endpoints := []endpoint{{config, dialer, defaultCancelTimes}}
	for _, other := range others {
		config.Host, config.Hostaddr, config.Port = other.Host, other.Hostaddr, other.Port
		endpoints = append(endpoints, endpoint{config, dialer, defaultCancelTimes})
	}
	if config.LoadBalanceHosts == pq.LoadBalanceHostsRandom {
		rand.Shuffle(len(endpoints), func(i, j int) { endpoints[i], endpoints[j] = endpoints[j], endpoints[i] })
	}
	return endpoints, nil
}

// splitURL takes the hosts out of a URL, because package url can parse only one.
func splitURL(rawURL string) (u *url.URL, hosts string, err error) {
	scheme, rest, _ := strings.Cut(rawURL, "://")
	if scheme != "postgres" && scheme != "postgresql" || strings.Contains(rest, "#") {
		return nil, "", errBadURL
	}
	end := strings.IndexAny(rest+"/", "/?")
	start := strings.LastIndexByte(rest[:end], '@') + 1
	if u, err = url.Parse(scheme + "://" + rest[:start] + "placeholder" + rest[end:]); err != nil {
		return nil, "", errBadURL
	}
	// An unescaped / or ? ends the host early, and the password is taken for other parts.
	firstName, _, _ := strings.Cut(u.RawQuery, "=")
	if strings.Contains(u.EscapedPath()+firstName, "@") || u.Path == "" && strings.Contains(u.RawQuery, "@") {
		return nil, "", errBadURL
	}
	if u.Host = ""; u.Path == "" {
		u.Path = "/" // keeps the two slashes in u.String
	}
	return u, rest[start:end], nil
}

// addHosts turns a:1,b:2 into host=a,b and port=1,2, which lib/pq understands.
func addHosts(params url.Values, list string) error {
	var hosts, ports []string
	for item := range strings.SplitSeq(list, ",") {
		host, port := item, ""
		if colon := strings.LastIndexByte(item, ':'); colon > strings.LastIndexByte(item, ']') {
			host, port = item[:colon], item[colon+1:]
		}
		host, err := url.PathUnescape(strings.Trim(host, "[]"))
		if _, notNumber := strconv.ParseUint(port, 10, 16); err != nil || port != "" && notNumber != nil {
			return errBadURL
		}
		hosts, ports = append(hosts, host), append(ports, port)
	}
	if params.Get("host") == "" {
		params.Set("host", strings.Join(hosts, ","))
	}
	if params.Get("port") == "" && strings.Join(ports, "") != "" {
		for i, port := range ports {
			if port == "" {
				ports[i] = "5432"
			}
		}
		params.Set("port", strings.Join(ports, ","))
	}
	return nil
}

const ownPool = "remove it, or give postgres.New a pool from a driver that has it"

// unsupported lists the parameters of psql and of other drivers that lib/pq
// would send to the server, as if they were settings. A harmless value asks for
// nothing that a connection would lack. Any other is an error, so that no
// protection is dropped unseen.
var unsupported = map[string]struct {
	harmless []string
	advice   string
}{
	"channel_binding": {[]string{"disable", "prefer"}, "write sslmode=verify-full in its place, which also proves who the server is"},
	"gssencmode":      {[]string{"disable", "prefer"}, "write sslmode=verify-full in its place"},
	"gssdelegation":   {[]string{"0"}, ownPool},
	"sslcompression":  {[]string{"0", "1"}, "remove it"},
	"sslcertmode":     {[]string{"allow"}, ownPool},
	"sslpassword":     {nil, "give sslkey a key that is not encrypted"},
	"sslcrl":          {nil, ownPool},
	"sslcrldir":       {nil, ownPool},
	"require_auth":    {nil, ownPool},
	"requirepeer":     {nil, ownPool},
	"ssl":             {nil, "write sslmode=verify-full, or sslmode=disable for a server without TLS"},
	"pgbouncer":       {[]string{"true", "false"}, "remove it"},
	"schema":          {[]string{"public"}, "write search_path in its place"},
	"currentSchema":   {[]string{"public"}, "write search_path in its place"},
}

func dropUnsupported(params url.Values) error {
	for _, name := range slices.Sorted(maps.Keys(params)) {
		rule, ok := unsupported[name]
		if !ok {
			continue
		}
		if value := params.Get(name); value != "" && !slices.Contains(rule.harmless, value) {
			return fmt.Errorf("the URL's %s is not supported: %s", name, rule.advice)
		}
		params.Del(name)
	}
	return nil
}

// takeKeepAlives moves the keepalives parameters to a dialer. Zero is Go's default for each.
func takeKeepAlives(params url.Values) (net.Dialer, error) {
	enabled, idle, interval, count := 1, 0, 0, 0
	for name, into := range map[string]*int{
		"keepalives": &enabled, "keepalives_idle": &idle, "keepalives_interval": &interval, "keepalives_count": &count,
	} {
		if text := params.Get(name); text != "" {
			n, err := strconv.ParseUint(text, 10, 31)
			if err != nil {
				return net.Dialer{}, fmt.Errorf("the URL's %s must be a whole number", name)
			}
			*into = int(n)
		}
		params.Del(name)
	}
	if enabled == 0 {
		return net.Dialer{KeepAlive: -1}, nil
	}
	return net.Dialer{KeepAliveConfig: net.KeepAliveConfig{
		Enable: true, Idle: time.Duration(idle) * time.Second, Interval: time.Duration(interval) * time.Second, Count: count,
	}}, nil
}

// withoutPassword replaces those of the drivers' errors that quote a connection string.
func withoutPassword(err error) error {
	if text := err.Error(); errors.As(err, new(*url.Error)) ||
		strings.Contains(text, "connection info string") || strings.Contains(text, "cannot parse `") {
		return errBadURL
	}
	return err
}

// withAdvice says what to write in the URL, for the refusals that the URL can mend.
func withAdvice(err error) error {
	const unknownSetting = "42704"
	switch {
	case errors.Is(err, pq.ErrSSLNotSupported):
		return fmt.Errorf("%w: if the network to it is trusted, add sslmode=disable to the URL", err)
	case sqlState(err) == unknownSetting:
		return fmt.Errorf("%w: neither the driver nor the server knows it, so remove it from the URL", err)
	}
	return err
}
