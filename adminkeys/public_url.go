package adminkeys

import (
	"errors"
	"net/url"
	"strings"
)

// PublicURL returns Config.PublicURL, with its scheme in lower case and no slash at its end.
func (s *Service) PublicURL() string {
	scheme, host, set := strings.Cut(strings.TrimSuffix(s.cfg.PublicURL, "/"), "://")
	if !set {
		return ""
	}
	return strings.ToLower(scheme) + "://" + host
}

func checkPublicURL(text string) error {
	u, err := url.Parse(text)
	switch {
	case text == "":
		return nil
	case err != nil || u.Scheme != "https" && u.Scheme != "http" || u.Hostname() == "":
		return errors.New("must be an address such as https://keys.example.com")
	case u.User != nil || u.Path != "" && u.Path != "/" || strings.ContainsAny(text, "?#"):
		return errors.New("must be a scheme and a host alone, with no path, query or user name")
	}
	return nil
}
